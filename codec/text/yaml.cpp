// Reads and writes the documents of document.hpp with yaml-cpp.
#include <fmt/core.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <sstream>

#include "codec/text/document.hpp"
#include "codec/text/file.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::text {
namespace {

std::string_view line_of(std::string_view text, int number) noexcept {
    for (; number > 1 && !text.empty(); --number) text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    return text.substr(0, text.find('\n'));
}

// Service codes such as *100# start with a character that means something to YAML.
std::string advice_on_quotes(std::string_view line) {
    for (size_t at = line.find_first_of("*@%`"); at != std::string_view::npos;
         at = line.find_first_of("*@%`", at + 1)) {
        const std::string_view before = trim(line.substr(0, at));
        if (before.empty() || std::string_view(":-[,").find(before.back()) == std::string_view::npos) continue;
        const std::string_view value = line.substr(at, line.find_first_of(" ,]}", at) - at);
        return fmt::format("; a value that starts with {} needs quotes: \"{:.80}\"", line[at], printable(value));
    }
    return {};
}

// In "code: #100#" the value would be taken for a comment.
void refuse_codes_as_comments(const Yaml& yaml, const std::vector<std::string>& lines) {
    for (const Yaml& item : yaml.items) refuse_codes_as_comments(item, lines);
    if (!yaml.is_null() || yaml.key.empty() || yaml.place.line < 1 || yaml.place.line > std::ssize(lines)) return;
    const std::string& line = lines[static_cast<size_t>(yaml.place.line) - 1];
    const size_t key = line.find(yaml.key + ": #");
    if (key == std::string::npos) return;
    const std::string code = line.substr(key + yaml.key.size() + 2);
    if (code.ends_with('#') && code.find_first_not_of("0123456789*#") == std::string::npos &&
        code.find_first_not_of("*#") != std::string::npos)
        yaml.fail(fmt::format("# starts a comment, so this value needs quotes: \"{:.80}\"", code));
}

// Built from events, so that the limits hold while aliases are being expanded.
class DocumentBuilder final : public YAML::EventHandler {
public:
    explicit DocumentBuilder(const std::string& source) : source_(std::make_shared<const std::string>(source)) {}

    Yaml take() {
        if (root_.is_null()) Place{source_}.fail("the file is empty");
        return std::move(root_);
    }
    [[nodiscard]] Place place(const YAML::Mark& mark) const { return {source_, mark.line + 1}; }

    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add({.place = place(mark)}, anchor); }
    void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  const std::string& value) override {
        add({.kind = Yaml::Kind::scalar, .text = value, .place = place(mark)}, anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end()) place(mark).fail("an alias refers to the value that holds it");
        charge(found->second, place(mark), open_.size());
        add(found->second, YAML::NullAnchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open(Yaml::Kind::list, mark, anchor);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open(Yaml::Kind::map, mark, anchor);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

private:
    struct Open {
        Yaml yaml;
        YAML::anchor_t anchor;
        std::optional<Yaml> key;
        std::set<std::string> keys;
    };

    void spend(const Yaml& yaml, const Place& where, size_t depth) {
        if (depth > max_document_depth) where.fail(fmt::format("nested more than {} deep", max_document_depth));
        values_ += 1 + (yaml.text.size() + yaml.key.size()) / 64;
        if (values_ > max_document_items) {
            where.fail(fmt::format("more than {} values once aliases are expanded", format_count(max_document_items)));
        }
    }

    void charge(const Yaml& yaml, const Place& where, size_t depth) {
        spend(yaml, where, depth);
        for (const Yaml& item : yaml.items) charge(item, where, depth + 1);
    }

    void open(Yaml::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        open_.push_back({.yaml = {.kind = kind, .place = place(mark)}, .anchor = anchor});
        spend(open_.back().yaml, place(mark), open_.size());
    }

    void close() {
        Open done = std::move(open_.back());
        open_.pop_back();
        if (const Yaml* merge = done.yaml.find("<<")) {
            const Yaml sources = *merge;
            std::erase_if(done.yaml.items, [](const Yaml& entry) { return entry.key == "<<"; });
            for (const Yaml& source : sources.elements()) {
                for (const Yaml& entry : source.entries()) {
                    if (done.keys.insert(entry.key).second) done.yaml.items.push_back(entry);
                }
            }
        }
        add(std::move(done.yaml), done.anchor);
    }

    void add(Yaml yaml, YAML::anchor_t anchor) {
        spend(yaml, yaml.place, open_.size());
        if (anchor != YAML::NullAnchor) {
            charge(yaml, yaml.place, 0);
            anchors_[anchor] = yaml;
        }
        if (open_.empty()) {
            if (!root_.is_null() && !yaml.is_null()) yaml.fail("a second document follows \"---\"; keep one to a file");
            if (!yaml.is_null()) root_ = std::move(yaml);
            return;
        }
        Open& parent = open_.back();
        if (parent.yaml.is_list()) {
            parent.yaml.items.push_back(std::move(yaml));
        } else if (parent.key) {
            yaml.place = parent.key->place;
            parent.yaml.add(std::move(parent.key->text), std::move(yaml));
            parent.key.reset();
        } else {
            if (!yaml.is_scalar()) yaml.fail("a key must be plain text");
            if (!parent.keys.insert(yaml.text).second) yaml.fail(fmt::format("\"{}\" is given twice", yaml.text));
            parent.key = std::move(yaml);
        }
    }

    std::shared_ptr<const std::string> source_;
    std::vector<Open> open_;
    std::map<YAML::anchor_t, Yaml> anchors_;
    size_t values_ = 0;
    Yaml root_;
};

size_t flow_width(const Yaml& yaml) {
    size_t width = yaml.key.size() + yaml.text.size() + 6;
    for (const Yaml& item : yaml.items) width += flow_width(item);
    return width;
}

// Other YAML readers would take these for numbers or booleans.
// A CR or a no-break space survives only as an escape.
bool needs_quotes(const std::string& text) {
    if (text.find('\r') != std::string::npos || text.find("\u00A0") != std::string::npos) return true;
    static const std::set<std::string> words{"true", "false", "yes", "no", "on", "off", "y", "n", "null"};
    return text.find_first_not_of("0123456789abcdefABCDEFx+-._: ") == std::string::npos || words.contains(lower(text));
}

void emit(YAML::Emitter& out, const Yaml& yaml, size_t depth) {
    if (yaml.is_null()) {
        out << YAML::Null;
    } else if (yaml.is_scalar()) {
        if (!yaml.bare && needs_quotes(yaml.text)) out << YAML::DoubleQuoted;
        out << yaml.text;
    } else {
        const bool shallow = std::ranges::all_of(yaml.items, [](const Yaml& item) { return item.items.empty(); });
        if (depth > 0 && (yaml.items.empty() || (shallow && flow_width(yaml) + 2 * depth < 110))) out << YAML::Flow;
        out << (yaml.is_map() ? YAML::BeginMap : YAML::BeginSeq);
        for (const Yaml& item : yaml.items) {
            if (yaml.is_map()) out << YAML::Key << item.key << YAML::Value;
            emit(out, item, depth + 1);
        }
        out << (yaml.is_map() ? YAML::EndMap : YAML::EndSeq);
    }
}

}  // namespace

Yaml parse_yaml(std::string_view text, const std::string& source) {
    DocumentBuilder builder(source);
    std::istringstream stream{std::string(text)};
    try {
        YAML::Parser parser(stream);
        // yaml-cpp 0.7 reports empty documents without end after a stray comma.
        for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
            if (documents == 8) throw InputError(source + ": not valid YAML: a stray comma or too many \"---\"");
        }
    } catch (const YAML::Exception& error) {
        const bool tabs = text.find("\n\t") != std::string_view::npos;
        const Place place = builder.place(error.mark);
        place.fail("not valid YAML: " + error.msg + advice_on_quotes(line_of(text, place.line)) +
                   (tabs ? "; indent with spaces, not tabs" : ""));
    }
    Yaml document = builder.take();
    if (text.find(": #") != std::string_view::npos) refuse_codes_as_comments(document, split(text, '\n'));
    return document;
}

Yaml read_yaml_file(const std::string& path) { return parse_yaml(read_text_file(path, max_document_size), path); }

std::string to_yaml(const Yaml& yaml) {
    YAML::Emitter out;
    emit(out, yaml, 0);
    return std::string(out.c_str()) + "\n";
}

}  // namespace tcaptain::text
