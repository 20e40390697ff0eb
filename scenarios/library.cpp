#include "scenarios/library.hpp"

#include <algorithm>
#include <mutex>

#include "scenarios/embedded.hpp"

namespace tcaptain::scenarios {
namespace {

constexpr std::string_view folder = "dictionaries/";

class Entry {
public:
    explicit Entry(const EmbeddedFile& file) : file_(file) {}

    [[nodiscard]] std::string_view name() const { return file_.path.substr(folder.size()); }

    const dictionary::Dictionary& get() {
        std::call_once(read_, [this] { dictionary_.emplace(text::parse_yaml(file_.text, std::string(file_.path))); });
        return *dictionary_;
    }

private:
    EmbeddedFile file_;
    std::once_flag read_;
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
    for (const Entry& entry : entries()) names.emplace_back(entry.name());
    return names;
}

const dictionary::Dictionary* built_in_dictionary(std::string_view name) {
    const auto found = std::ranges::find(entries(), name, &Entry::name);
    return found == entries().end() ? nullptr : &found->get();
}

const dictionary::Dictionary* guess_dictionary(Bytes context, u8 called_ssn, u8 calling_ssn, tcap::Variant variant) {
    const bool is_ansi = variant == tcap::Variant::ansi;
    for (Entry& entry : entries()) {
        if (!context.empty() && entry.get().is_ansi == is_ansi && entry.get().context(context) != nullptr)
            return &entry.get();
    }
    for (const u8 ssn : {called_ssn, calling_ssn}) {
        for (Entry& entry : entries()) {
            if (entry.get().is_ansi == is_ansi && std::ranges::count(entry.get().subsystems, ssn) > 0)
                return &entry.get();
        }
    }
    // Networks choose the subsystems of their WIN nodes, and ANSI-41's operations have a family to themselves.
    return is_ansi ? built_in_dictionary("ansi41") : nullptr;
}

}  // namespace tcaptain::scenarios
