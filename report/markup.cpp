#include "report/markup.hpp"

#include "codec/text/utf8.hpp"

namespace tcaptain::report {

std::string escape_markup(std::string_view text) {
    std::string escaped;
    for (const char character : text::mend_utf8(text)) {
        const bool is_control = static_cast<unsigned char>(character) < 0x20 || character == 0x7F;
        switch (character) {
            case '&': escaped += "&amp;"; break;
            case '<': escaped += "&lt;"; break;
            case '>': escaped += "&gt;"; break;
            case '"': escaped += "&quot;"; break;
            case '\'': escaped += "&#39;"; break;
            default: escaped += is_control && character != '\n' ? '?' : character;
        }
    }
    return escaped;
}

}  // namespace tcaptain::report
