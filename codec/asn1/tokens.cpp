#include "codec/asn1/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

bool is_letter(char c) noexcept { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_digit(char c) noexcept { return c >= '0' && c <= '9'; }

constexpr std::string_view ellipsis = "…";  // What word processors make of an extension marker

// The length of the dash that starts the text. Word processors make en dashes of minus signs.
size_t dash_size(std::string_view text) noexcept {
    if (text.starts_with('-')) return 1;
    return text.starts_with("–") || text.starts_with("−") || text.starts_with("‑") ? 3 : 0;
}

// X.680 12.6.3: to the end of the line or the next "--". A row of dashes opens one comment, however long it is.
size_t line_comment_size(std::string_view text, Comments comments) noexcept {
    size_t end = std::min(text.find_first_not_of('-'), text.size());
    while (end < text.size() && text[end] != '\n') {
        const size_t dashes = std::min(text.find_first_not_of('-', end), text.size()) - end;
        end += std::max<size_t>(dashes, 1);
        if (comments == Comments::standard && dashes / 2 % 2 == 1) break;
    }
    return end;
}

// 0 when it never ends.
size_t block_comment_size(std::string_view text) noexcept {
    size_t open = 0;
    for (size_t i = 0; i + 1 < text.size(); ++i) {
        const std::string_view pair = text.substr(i, 2);
        if (pair != "/*" && pair != "*/") continue;
        ++i;
        open = pair == "/*" ? open + 1 : open - 1;
        if (open == 0) return i + 1;
    }
    return 0;
}

size_t word_size(std::string_view text) noexcept {
    const auto is_part = [&](size_t i) {
        return i < text.size() && (is_letter(text[i]) || is_digit(text[i]) || text[i] == '_');
    };
    size_t size = 1;
    while (is_part(size) || (size < text.size() && text[size] == '-' && is_part(size + 1))) ++size;
    return size;
}

// "text", in which "" is a quote, or '0A'H. 0 when it never ends.
size_t string_size(std::string_view text) noexcept {
    size_t closing = text.find(text[0], 1);
    while (text[0] == '"' && closing != std::string_view::npos && text.substr(closing).starts_with("\"\""))
        closing = text.find('"', closing + 2);
    if (closing == std::string_view::npos) return 0;
    const bool has_base = text[0] == '\'' && closing + 1 < text.size() && is_letter(text[closing + 1]);
    return closing + (has_base ? 2 : 1);
}

std::pair<Token::Kind, size_t> next_token(std::string_view text) noexcept {
    using Kind = Token::Kind;
    const char first = text[0];
    if (is_letter(first)) return {Kind::word, word_size(text)};
    if (first == '&' && text.size() > 1 && is_letter(text[1])) return {Kind::field, 1 + word_size(text.substr(1))};
    if (is_digit(first)) return {Kind::number, std::min(text.find_first_not_of("0123456789"), text.size())};
    if (first == '"' || first == '\'') {
        const size_t size = string_size(text);
        return size > 0 ? std::pair(Kind::string, size) : std::pair(Kind::stray, text.size());
    }
    for (const std::string_view symbol : {"::=", "...", ".."}) {
        if (text.starts_with(symbol)) return {Kind::symbol, symbol.size()};
    }
    if (text.starts_with("/*")) return {Kind::stray, text.size()};
    if (std::string_view("{}()[]<>,.:;|^!@").find(first) != std::string_view::npos) return {Kind::symbol, 1};
    size_t size = 1;
    while (size < text.size() && (text[size] & 0xC0) == 0x80) ++size;  // The rest of a UTF-8 character
    return {Kind::stray, size};
}

std::string_view closing_of(std::string_view opening) noexcept {
    return opening == "{" ? "}" : opening == "(" ? ")" : opening == "[" ? "]" : "";
}

}  // namespace

std::vector<Token> tokenize(std::string_view text, const std::shared_ptr<const std::string>& source, size_t limit,
                            Comments comments) {
    std::vector<Token> tokens;
    int line = 1;
    const auto pass = [&](size_t size) {
        line += static_cast<int>(std::count(text.begin(), text.begin() + size, '\n'));
        text.remove_prefix(size);
    };
    while (!text.empty() && tokens.size() < limit) {
        if (static_cast<u8>(text[0]) <= ' ') {
            pass(1);
        } else if (text.starts_with("--")) {
            pass(line_comment_size(text, comments));
        } else if (const size_t comment = text.starts_with("/*") ? block_comment_size(text) : 0) {
            pass(comment);
        } else if (const size_t dash = dash_size(text)) {
            tokens.push_back({"-", &source, line, Token::Kind::symbol});
            pass(dash);
        } else if (text.starts_with(ellipsis)) {
            tokens.push_back({"...", &source, line, Token::Kind::symbol});
            pass(ellipsis.size());
        } else {
            const auto [kind, size] = next_token(text);
            tokens.push_back({text.substr(0, size), &source, line, kind});
            pass(size);
        }
    }
    tokens.push_back({"", &source, tokens.empty() ? 1 : tokens.back().line, Token::Kind::end});
    return tokens;
}

const Token& Cursor::peek(size_t ahead) const noexcept {
    static constexpr Token nothing;
    return ahead < static_cast<size_t>(end_ - at_) ? at_[ahead] : nothing;
}

const Token& Cursor::take() {
    if (at_end()) expected("more");
    return *at_++;
}

bool Cursor::accept(std::string_view text) noexcept {
    if (!is(text)) return false;
    ++at_;
    return true;
}

void Cursor::expect(std::string_view text) {
    if (!accept(text)) expected(fmt::format("\"{}\"", text));
}

const Token& Cursor::upper(std::string_view what) {
    if (!peek().is_upper()) expected(what);
    return take();
}

const Token& Cursor::lower(std::string_view what) {
    if (!peek().is_lower()) expected(what);
    return take();
}

Span Cursor::group(std::string_view opening) {
    const Token* first = at_;
    expect(opening);
    std::vector<const Token*> open{first};
    while (!open.empty()) {
        const std::string_view closing = closing_of(open.back()->text);
        const bool is_wrong = at_end() || is("::=") || peek().kind == Token::Kind::stray ||
                              (!is(closing) && (is("}") || is(")") || is("]")));
        if (is_wrong) expected(fmt::format("the \"{}\" that closes line {}", closing, open.back()->line));
        const Token& token = take();
        if (token.text == closing) open.pop_back();
        if (!closing_of(token.text).empty()) open.push_back(&token);
        if (open.size() > max_nesting) token.fail(fmt::format("brackets are nested more than {} deep", max_nesting));
    }
    return {first, at_};
}

Span Cursor::until(std::initializer_list<std::string_view> stops) {
    const Token* first = at_;
    while (!at_end() && std::ranges::count(stops, peek().text) == 0) {
        if (closing_of(peek().text).empty()) {
            ++at_;
        } else {
            group(peek().text);
        }
    }
    return {first, at_};
}

void Cursor::expected(std::string_view what) const {
    constexpr size_t longest_quote = 40;
    const std::string_view text = at_->text;
    std::string found = fmt::format("\"{}\"", text::printable(text.substr(0, longest_quote)));
    if (at_->kind == Token::Kind::end) found = "the end of the file";
    if (at_->kind == Token::Kind::stray && text.starts_with("/*")) found = "a comment that never ends";
    if (at_->kind == Token::Kind::stray && (text[0] == '"' || text[0] == '\'')) found = "a quote that never ends";
    at_->fail(fmt::format("expected {}, but found {}", what, found));
}

Nesting::Nesting(int& depth, const Token& where) : depth_(depth) {
    if (depth >= max_nesting)
        where.fail(fmt::format("this refers to itself, or is nested more than {} deep", max_nesting));
    ++depth;
}

}  // namespace tcaptain::asn1
