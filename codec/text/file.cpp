#include "codec/text/file.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>

#include "codec/error.hpp"

namespace tcaptain::text {
namespace {

std::optional<std::string> to_utf8(std::string& octets, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string text(octets.size() * 3, '\0');
    char* in = octets.data();
    char* out = text.data();
    std::size_t in_left = octets.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    if (in_left != 0) return std::nullopt;
    text.resize(text.size() - out_left);
    return text;
}

const char* encoding_of(const std::string& octets) {
    if (octets.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "UTF-32LE";
    if (octets.starts_with("\xFF\xFE") || (octets.size() > 1 && octets[0] != 0 && octets[1] == 0)) return "UTF-16LE";
    if (octets.starts_with("\xFE\xFF") || (octets.size() > 1 && octets[0] == 0 && octets[1] != 0)) return "UTF-16BE";
    return "UTF-8";
}

}  // namespace

std::string decode_text(std::string octets, const std::string& name) {
    const std::string_view encoding = encoding_of(octets);
    auto text = to_utf8(octets, encoding.data());  // NOLINT(bugprone-suspicious-stringview-data-usage): a literal
    if (!text && encoding == "UTF-8") text = to_utf8(octets, "WINDOWS-1252");
    if (text && text->ends_with('\x1A')) text->pop_back();  // The end-of-file mark of DOS
    if (!text || text->find('\0') != std::string::npos) {
        throw InputError(fmt::format("{}: not a text file; save it as UTF-8", name));
    }
    std::string plain;
    plain.reserve(text->size());
    for (std::size_t i = text->starts_with("\xEF\xBB\xBF") ? 3 : 0; i < text->size(); ++i) {
        const char character = (*text)[i];
        if (character == '\xC2' && (*text)[i + 1] == '\xA0') {  // A no-break space, as pasted from a page
            plain += ' ';
            ++i;
        } else if (character != '\r' || (*text)[i + 1] != '\n') {
            plain += character == '\r' ? '\n' : character;
        }
    }
    return plain;
}

std::string read_text_file(const std::string& path, std::size_t size_limit) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) throw InputError(fmt::format("{}: {}", path, std::strerror(errno)));
    std::string octets;
    char block[1 << 16];
    for (std::size_t size = sizeof block; size == sizeof block;) {
        size = std::fread(block, 1, sizeof block, file.get());
        octets.append(block, size);
        if (octets.size() > size_limit) {
            throw InputError(fmt::format("{}: larger than the limit of {} MiB", path, size_limit >> 20));
        }
    }
    if (std::ferror(file.get()) != 0) throw InputError(fmt::format("{}: {}", path, std::strerror(errno)));
    return decode_text(std::move(octets), path);
}

}  // namespace tcaptain::text
