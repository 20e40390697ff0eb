// The lexical items of ASN.1 (X.680 12), and a cursor over them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "codec/text/document.hpp"

namespace tcaptain::asn1 {

constexpr size_t max_file_size = size_t{4} << 20;
constexpr size_t max_tokens = 2'000'000;  ///< In all files together.
constexpr int max_nesting = 64;

struct Token {
    enum class Kind : u8 { word, field, number, string, symbol, stray, end };

    std::string_view text;
    const std::shared_ptr<const std::string>* source = nullptr;
    int line = 0;
    Kind kind = Kind::end;

    /// The name of a type, a class, a set or a module; or a keyword.
    [[nodiscard]] bool is_upper() const noexcept { return kind == Kind::word && text[0] <= 'Z'; }
    /// The name of a field, a value or an object.
    [[nodiscard]] bool is_lower() const noexcept { return kind == Kind::word && text[0] >= 'a'; }
    [[nodiscard]] text::Place place() const { return {*source, line}; }
    [[noreturn]] void fail(std::string_view cause) const { place().fail(cause); }
};

/// Some tools let a comment run to the end of its line, past any "--", and modules are written for them.
enum class Comments : u8 { standard, to_end_of_line };

/// The tokens view `text` and `source`. The last is an `end`. What is not ASN.1 becomes a `stray`, which no rule takes.
/// Stops early after `limit` tokens.
std::vector<Token> tokenize(std::string_view text, const std::shared_ptr<const std::string>& source, size_t limit,
                            Comments comments = Comments::standard);

/// Some tokens of one file. `end` may be read, for its line.
struct Span {
    const Token* begin = nullptr;
    const Token* end = nullptr;

    [[nodiscard]] bool empty() const noexcept { return begin == end; }
    [[nodiscard]] size_t size() const noexcept { return static_cast<size_t>(end - begin); }
    /// Without the brackets around it.
    [[nodiscard]] Span inside() const noexcept { return {begin + 1, end - 1}; }
};

/// Its methods throw InputError, with the file, the line and what was expected.
class Cursor {
public:
    explicit Cursor(Span span) noexcept : at_(span.begin), end_(span.end) {}

    [[nodiscard]] bool at_end() const noexcept { return at_ == end_; }
    [[nodiscard]] const Token* position() const noexcept { return at_; }
    /// Past the end, a token that nothing matches.
    [[nodiscard]] const Token& peek(size_t ahead = 0) const noexcept;
    [[nodiscard]] bool is(std::string_view text, size_t ahead = 0) const noexcept { return peek(ahead).text == text; }

    const Token& take();
    bool accept(std::string_view text) noexcept;
    void expect(std::string_view text);
    const Token& upper(std::string_view what);
    const Token& lower(std::string_view what);
    /// From the bracket that is next to the one that closes it.
    Span group(std::string_view opening);
    /// Up to the end, or to one of these words or symbols outside any brackets.
    Span until(std::initializer_list<std::string_view> stops);

    [[noreturn]] void expected(std::string_view what) const;

private:
    const Token* at_;
    const Token* end_;
};

/// Counts one level of a recursion while it lives.
class Nesting {
public:
    Nesting(int& depth, const Token& where);
    ~Nesting() { --depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

private:
    int& depth_;
};

}  // namespace tcaptain::asn1
