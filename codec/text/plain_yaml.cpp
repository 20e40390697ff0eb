#include "codec/text/plain_yaml.hpp"

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::text {
namespace {

class PlainReader {
public:
    PlainReader(std::string_view text, const std::string& source)
        : text_(text), place_{std::make_shared<const std::string>(source), 1} {}

    Yaml block_map() {
        skip_space();
        Yaml map{.kind = Yaml::Kind::map, .place = place_};
        for (const size_t indent = column(); at_ < text_.size() && column() == indent; skip_space()) {
            const Place place = place_;
            std::string key = scalar(":\n").text;
            expect(':');
            skip_space();
            Yaml value;
            if (place_.line == place.line) {
                value = flow_value("\n");
            } else if (at_ < text_.size() && column() > indent) {
                value = block_map();
            }
            value.place = place;
            map.add(std::move(key), std::move(value));
        }
        return map;
    }

private:
    [[nodiscard]] char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }
    [[nodiscard]] size_t column() const { return at_ - line_start_; }

    void expect(char wanted) {
        if (next() != wanted) place_.fail(std::string("not plain YAML: expected ") + wanted);
        ++at_;
    }

    void skip_space() {
        for (; next() == ' ' || next() == '\n' || next() == '#'; ++at_) {
            if (next() == '#') at_ = std::min(text_.find('\n', at_), text_.size() - 1);
            if (next() != '\n') continue;
            ++place_.line;
            line_start_ = at_ + 1;
        }
    }

    Yaml scalar(std::string_view ends) {
        const bool is_quoted = next() == '"';
        if (is_quoted) ++at_;
        const size_t end = std::min(text_.find_first_of(is_quoted ? "\"" : ends, at_), text_.size());
        std::string_view content = text_.substr(at_, end - at_);
        if (!is_quoted) content = trim(content.substr(0, content.find(" #")));
        at_ += content.size();
        if (is_quoted) expect('"');
        if (!is_quoted && (content == "null" || content.empty())) return {.place = place_};
        return {.kind = Yaml::Kind::scalar, .text = std::string(content), .place = place_};
    }

    Yaml flow_value(std::string_view ends) {
        if (next() != '{' && next() != '[') return scalar(ends);
        const char closing = next() == '{' ? '}' : ']';
        Yaml collection{.kind = closing == '}' ? Yaml::Kind::map : Yaml::Kind::list, .place = place_};
        ++at_;
        for (skip_space(); next() != closing; skip_space()) {
            if (!collection.items.empty()) expect(',');
            skip_space();
            Yaml item = flow_value(":,]}\n");
            if (next() == ':') item = flow_entry(std::move(item), collection.is_list());
            collection.items.push_back(std::move(item));
        }
        ++at_;
        return collection;
    }

    // In a list, "key: value" is a map of its own.
    Yaml flow_entry(Yaml key, bool in_list) {
        ++at_;
        skip_space();
        Yaml value = flow_value(",]}\n");
        value.key = std::move(key.text);
        value.place = key.place;
        if (!in_list) return value;
        return {.kind = Yaml::Kind::map, .items = {std::move(value)}, .place = key.place};
    }

    std::string_view text_;
    size_t at_ = 0;
    size_t line_start_ = 0;
    Place place_;
};

constexpr size_t plain_line_width = 120;

std::string plain_scalar(const std::string& text, bool in_flow) {
    const bool is_special = text.empty() || text == "null" || text[0] == '-' || text[0] == '*' || text[0] == '.' ||
                            text.find_first_of(in_flow ? "[]{}:#,&!|>'%@`?" : "[]{}:#&!|>'%@`?") != std::string::npos;
    return is_special ? '"' + text + '"' : text;
}

std::string flow_text(const Yaml& yaml) {
    if (!yaml.is_map() && !yaml.is_list()) return yaml.bare ? yaml.text : plain_scalar(yaml.text, true);
    std::string text;
    for (const Yaml& item : yaml.items) {
        if (!text.empty()) text += ", ";
        text += (yaml.is_map() ? plain_scalar(item.key, true) + ": " : "") + flow_text(item);
    }
    return yaml.is_map() ? '{' + text + '}' : '[' + text + ']';
}

void append_wrapped(const Yaml& collection, size_t indent, std::string& out) {
    out += collection.is_map() ? '{' : '[';
    for (const Yaml& item : collection.items) {
        const std::string text = (collection.is_map() ? plain_scalar(item.key, true) + ": " : "") + flow_text(item);
        const bool is_first = &item == collection.items.data();
        const bool fits = out.size() - out.rfind('\n') + text.size() + 2 <= plain_line_width;
        if (!is_first) out += fits ? ", " : ",\n" + std::string(indent + 2, ' ');
        out += text;
    }
    out += collection.is_map() ? '}' : ']';
}

void append_block(const Yaml& map, size_t indent, std::string& out) {
    for (const Yaml& entry : map.items) {
        const std::string head = std::string(indent, ' ') + plain_scalar(entry.key, false) + ":";
        const bool is_flat = entry.is_list() || std::ranges::all_of(entry.items, &Yaml::bare);
        if (entry.is_scalar()) {
            out += head + ' ' + (entry.bare ? entry.text : plain_scalar(entry.text, false)) + '\n';
        } else if (indent > 0 && head.size() + flow_text(entry).size() < plain_line_width) {
            out += head + ' ' + flow_text(entry) + '\n';
        } else if (is_flat) {
            out += head + ' ';
            append_wrapped(entry, indent, out);
            out += '\n';
        } else {
            out += (indent == 0 ? "\n" : "") + head + '\n';
            append_block(entry, indent + 2, out);
        }
    }
}

}  // namespace

Yaml parse_plain_yaml(std::string_view text, const std::string& source) {
    return PlainReader(text, source).block_map();
}

std::string to_plain_yaml(const Yaml& map) {
    std::string out;
    append_block(map, 0, out);
    return out;
}

}  // namespace tcaptain::text
