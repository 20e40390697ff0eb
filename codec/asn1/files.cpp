#include "codec/asn1/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "codec/asn1/tokens.hpp"
#include "codec/text/file.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

namespace fs = std::filesystem;

constexpr size_t max_total_size = size_t{32} << 20;

bool has_module_ending(const fs::path& path) {
    const std::string ending = text::lower(path.extension().string());
    return ending == ".asn" || ending == ".asn1";
}

// Without hidden files, such as those that macOS leaves in an archive.
std::vector<fs::path> modules_in(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; !error && entry != end;
         entry.increment(error)) {
        const fs::path name = entry->path().filename();
        std::error_code ignored;
        if (has_module_ending(name) && !name.string().starts_with('.') && entry->is_regular_file(ignored))
            files.push_back(folder / name);
    }
    std::ranges::sort(files);
    return files;
}

// The files beside the named ones, by the name of their first module.
class Neighbours {
public:
    explicit Neighbours(std::set<fs::path> folders) : folders_(std::move(folders)) {}

    std::optional<Source> find(std::string_view module) {
        for (const fs::path& folder : std::exchange(folders_, {})) {
            for (const fs::path& file : modules_in(folder)) note(file);
        }
        const auto found = files_.find(module);
        if (found == files_.end()) return std::nullopt;
        return Source{found->second, text::read_text_file(found->second, max_file_size)};
    }

private:
    void note(const fs::path& file) {
        if (++noted_ > max_modules) return;
        try {
            const std::string text = text::read_text_file(file, max_file_size);
            const auto name = std::make_shared<const std::string>(file);
            files_.try_emplace(std::string(tokenize(text, name, 1)[0].text), file);
        } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the import is then reported as missing
        }
    }

    std::set<fs::path> folders_;
    std::map<std::string, std::string, std::less<>> files_;
    size_t noted_ = 0;
};

std::string name_after(const std::string& path) {
    fs::path whole = fs::absolute(path).lexically_normal();
    if (!whole.has_filename()) whole = whole.parent_path();
    std::string name = whole.stem().string();
    std::ranges::replace_if(name, [](char c) { return c == '"' || c == '\\' || static_cast<u8>(c) < ' '; }, '_');
    return name;
}

}  // namespace

bool is_asn1_path(const std::string& path) {
    std::error_code ignored;
    return has_module_ending(path) || fs::is_directory(path, ignored);
}

Translation translate_files(const std::vector<std::string>& paths, Options options) {
    std::vector<Source> sources;
    std::set<fs::path> folders;
    std::set<fs::path> seen;
    size_t size = 0;
    for (const std::string& path : paths) {
        std::error_code ignored;
        const bool is_folder = fs::is_directory(path, ignored);
        const std::vector<fs::path> files = is_folder ? modules_in(path) : std::vector<fs::path>{path};
        if (files.empty()) throw InputError(fmt::format("{}: the folder has no file that ends in .asn or .asn1", path));
        if (!is_folder) folders.insert(fs::path(path).parent_path());
        for (const fs::path& file : files) {
            if (!seen.insert(file.lexically_normal()).second) continue;
            sources.push_back({file, text::read_text_file(file, max_file_size)});
            size += sources.back().text.size();
            if (size > max_total_size || sources.size() > max_modules) {
                throw InputError(fmt::format("{}: the modules pass the limit of {} MiB or {} files", file.string(),
                                             max_total_size >> 20, text::format_count(max_modules)));
            }
        }
    }
    if (options.name.empty()) options.name = name_after(paths.at(0));
    Neighbours neighbours(std::move(folders));
    options.find_module = [&](std::string_view module) { return neighbours.find(module); };
    return translate(std::move(sources), options);
}

}  // namespace tcaptain::asn1
