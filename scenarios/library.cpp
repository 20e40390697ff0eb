#include "scenarios/library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <mutex>
#include <set>

#include "codec/asn1/files.hpp"
#include "codec/ber/tree.hpp"
#include "codec/text/plain_yaml.hpp"
#include "codec/text/values.hpp"
#include "scenarios/embedded.hpp"

namespace tcaptain::scenarios {
namespace {

constexpr std::string_view folder = "dictionaries/";
constexpr std::string_view applications[] = {"ansi41", "camel", "inap", "map", "q755"};

class Entry {
public:
    explicit Entry(const EmbeddedFile& file) : file_(file) {}

    [[nodiscard]] std::string_view name() const { return file_.path.substr(folder.size()); }

    /// Rather than a part that was generated for others to extend.
    [[nodiscard]] bool is_listed() const { return name().find('/') == std::string_view::npos; }

    const dictionary::Layer& layer() {
        std::call_once(parsed_, [this] {
            layer_ = {std::make_shared<const text::Yaml>(text::parse_plain_yaml(file_.text, std::string(file_.path))),
                      true};
        });
        return layer_;
    }

    const dictionary::Dictionary& get() {
        std::call_once(read_, [this] { dictionary_.emplace(layer(), shelf()); });
        return *dictionary_;
    }

    // A dictionary that serves all versions says these in its own file, so nothing else is read for a guess.
    [[nodiscard]] bool is_ansi() {
        return layer().document->find("tcap") != nullptr && layer().document->at("tcap").text == "ansi";
    }

    [[nodiscard]] bool lists(std::string_view table, const std::string& value) {
        const text::Yaml* values = layer().document->find(table);
        return values != nullptr && std::ranges::count(values->items, value, &text::Yaml::text) > 0;
    }

private:
    EmbeddedFile file_;
    std::once_flag parsed_;
    std::once_flag read_;
    dictionary::Layer layer_;
    std::optional<dictionary::Dictionary> dictionary_;
};

std::deque<Entry>& entries() {
    static std::deque<Entry> all = [] {
        std::deque<Entry> found;
        for (const EmbeddedFile& file : embedded_files()) {
            if (file.path.starts_with(folder)) found.emplace_back(file);
        }
        return found;
    }();
    return all;
}

Entry* entry_called(std::string_view name) {
    const auto found = std::ranges::find(entries(), name, &Entry::name);
    return found == entries().end() ? nullptr : &*found;
}

// A run may read one scenario several times.
void warn_once(const std::vector<std::string>& warnings) {
    static std::mutex lock;
    static std::set<std::string> told;
    const std::scoped_lock held(lock);
    for (const std::string& warning : warnings) {
        if (told.insert(warning).second)
            std::fprintf(stderr, "tcaptain: warning: %s\n", text::printable(warning).c_str());
    }
}

dictionary::Layer read_layer(const text::Yaml& name, const std::string& referrer) {
    const std::filesystem::path path = std::filesystem::path(referrer).parent_path() / name.scalar();
    std::error_code ignored;
    if (name.text.empty() || !std::filesystem::exists(path, ignored)) {
        name.fail(name.text.find_first_of("./") != std::string::npos
                      ? fmt::format("there is no dictionary file {}", path.string())
                      : text::unknown("dictionary", name.text, dictionary_names()));
    }
    if (!asn1::is_asn1_path(path)) return {std::make_shared<const text::Yaml>(text::read_yaml_file(path))};
    asn1::Translation translation = asn1::translate_files({path}, {});
    warn_once(translation.warnings);
    return {std::make_shared<const text::Yaml>(std::move(translation.dictionary))};
}

}  // namespace

const text::Yaml* built_in_document(std::string_view path) {
    static std::mutex lock;
    static std::map<std::string_view, text::Yaml> parsed;
    const auto file = std::ranges::find(embedded_files(), path, &EmbeddedFile::path);
    if (file == embedded_files().end()) return nullptr;
    const std::scoped_lock held(lock);
    if (!parsed.contains(path)) parsed.emplace(file->path, text::parse_yaml(file->text, std::string(path)));
    return &parsed.at(path);
}

std::vector<std::string> dictionary_names() {
    std::vector<std::string> names;
    for (const Entry& entry : entries()) {
        if (entry.is_listed()) names.emplace_back(entry.name());
    }
    std::ranges::sort(names);
    return names;
}

const dictionary::Dictionary* built_in_dictionary(std::string_view name) {
    Entry* entry = entry_called(name);
    return entry != nullptr ? &entry->get() : nullptr;
}

dictionary::Shelf shelf() {
    const auto file = [](const text::Yaml& name) {
        Entry* entry = entry_called(text::lower(name.scalar()));
        return entry != nullptr ? entry->layer() : read_layer(name, name.place.source ? *name.place.source : "");
    };
    return {file, [](const text::Yaml& name) { return built_in_dictionary(text::lower(name.scalar())); }};
}

std::shared_ptr<const dictionary::Dictionary> open_dictionary(const text::Yaml& name, const std::string& referrer) {
    if (const auto* built_in = built_in_dictionary(text::lower(name.scalar())))
        return {std::shared_ptr<void>(), built_in};
    return std::make_shared<const dictionary::Dictionary>(read_layer(name, referrer), shelf());
}

const dictionary::Dictionary* guess_dictionary(Bytes context, u8 called_ssn, u8 calling_ssn, tcap::Variant variant) {
    const bool is_ansi = variant == tcap::Variant::ansi;
    const std::pair<const char*, std::string> clues[] = {{"contexts", ber::oid_text(context)},
                                                         {"subsystems", std::to_string(called_ssn)},
                                                         {"subsystems", std::to_string(calling_ssn)}};
    for (const auto& [table, value] : clues) {
        for (const std::string_view name : applications) {
            Entry& entry = *entry_called(name);
            if (!value.empty() && entry.is_ansi() == is_ansi && entry.lists(table, value)) return &entry.get();
        }
    }
    // Networks choose the subsystems of their WIN nodes, and ANSI-41's operations have a family to themselves.
    return is_ansi ? built_in_dictionary("ansi41") : nullptr;
}

}  // namespace tcaptain::scenarios
