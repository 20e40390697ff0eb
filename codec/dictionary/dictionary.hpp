// The names and types of one TCAP application, read from YAML (docs/dictionaries.md).
#pragma once

#include <array>
#include <deque>
#include <functional>
#include <limits>
#include <map>
#include <mutex>

#include "codec/ber/reader.hpp"
#include "codec/text/document.hpp"

namespace tcaptain::dictionary {

enum class Kind : u8 {
    // Written as one value
    boolean,
    integer,
    enumerated,
    null,
    octets,
    bits,
    oid,
    text,
    utf8,
    gsm7,
    // Big-endian numbers of a fixed size
    unsigned_number,
    signed_number,
    esn,
    mscid,
    billing_id,
    pc_ssn,
    // Strings of digits
    tbcd,
    min,
    ansi_digits,
    sms_address,
    generic_digits,
    address,
    called_number,
    calling_number,
    generic_number,
    // Structures
    opaque,
    any,
    sequence,
    set,
    choice,
    list,
    // Wrappers of their only field
    implicit_tag,
    explicit_tag,
    containing,
};

constexpr bool is_number(Kind kind) noexcept { return kind >= Kind::tbcd && kind <= Kind::generic_number; }
constexpr bool is_fixed(Kind kind) noexcept { return kind >= Kind::unsigned_number && kind <= Kind::pc_ssn; }
constexpr bool is_leaf(Kind kind) noexcept { return kind < Kind::opaque; }

struct Form;
struct Type;

struct Field {
    std::string name;
    const Type* type = nullptr;
    bool optional = false;
    std::string choice;  ///< The untagged choice, such as MSID, of which this is an alternative. One of them is enough.
    std::string alias;   ///< Another name by which it may be written.
    bool foreign = false;       ///< Of another version: it is read and may be written, but is not offered.
    std::string default_value;  ///< As it is written; empty when there is none.

    std::string selector;  ///< The earlier field whose value tells the type of this open one.
    std::vector<std::pair<Octets, const Type*>> cases;  ///< By the content of that field.

    /// Its type when the selector has this content.
    [[nodiscard]] const Type* type_for(Bytes selector_content) const noexcept;
};

struct Range {
    i64 lowest = 0;
    i64 highest = std::numeric_limits<i64>::max();

    [[nodiscard]] bool holds(i64 value) const noexcept { return value >= lowest && value <= highest; }
};

/// How a version's parameter relates to that of the dictionary which serves all versions.
struct Fallback {
    const Type* general = nullptr;
    bool is_preferred = false;  ///< The dialogue has no context, so what is written means the general type if it can.
    std::string version;
};

/// Types may contain themselves, so a walk over them needs a limit of its own.
struct Type {
    Kind kind = Kind::octets;
    std::vector<ber::Tag> tags;  ///< What an element of this type may start with; none for `any`.
    std::vector<Field> fields;
    std::vector<std::pair<std::string, i64>> names;  ///< Of an enumerated type's values.
    std::vector<Range> values;                       ///< Those that are defined; all, when empty.
    Range size;                                      ///< In octets of content, or in the items of a list.
    std::optional<std::array<u8, 3>> header;         ///< A number's, where it is not the usual one of its kind.
    u8 filler = 0;                                   ///< After an odd count of ANSI-41 digits.
    const Form* form = nullptr;                      ///< The inner structure of octets, where it is known.
    bool or_hex = false;  ///< A single value is the content in hex, and so is the `value` that `decode --json` gives.

    std::string name;            ///< Of its definition; empty for a built-in type or a wrapper.
    Range stated_size;           ///< The standard's, even where `size` does not enforce it. A bit string's is in bits.
    bool is_unknown = false;     ///< Its definition was missing, so its tag and form are not known.
    const Type* also = nullptr;  ///< Another way to write it, for a value that this one refuses.
    Fallback fallback;

    [[nodiscard]] bool accepts(ber::Tag tag) const noexcept;
    [[nodiscard]] bool defines(i64 value) const noexcept;
    /// Null when there is none of that name.
    [[nodiscard]] const Field* field(std::string_view name) const noexcept;
    [[nodiscard]] const Type& inner() const noexcept { return *fields.front().type; }
};

/// A local code, or a global one when `global` is not empty.
struct Code {
    i32 local = 0;
    Octets global;
    bool national = false;  ///< Rather than private, in ANSI TCAP.
    bool operator==(const Code&) const = default;
};

/// Reads "itu" or "ansi". Throws InputError.
bool names_ansi(std::string_view text);

constexpr std::string_view national_prefix = "national:";

/// A number, a dotted object identifier, or "national:" and a number. Throws InputError.
Code parse_code(std::string_view text);
std::string to_string(const Code& code);

/// An operation, or an error, whose parameter is its `argument`.
struct Operation {
    std::string name;
    Code code;
    const Type* argument = nullptr;
    const Type* result = nullptr;
    bool foreign = false;  ///< Of another version: it is read and may be written, but is not offered.
};

struct Context {
    std::string name;
    Octets oid;
    std::optional<size_t> version;  ///< Among the dictionary's, when it has one for this context.
};

/// One file of a dictionary.
struct Layer {
    std::shared_ptr<const text::Yaml> document;
    bool is_built_in = false;  ///< Tested already, so only the types that are used are read.
};

class Dictionary;

/// Finds the dictionaries that a file names. Both functions throw InputError.
struct Shelf {
    std::function<Layer(const text::Yaml& name)> file;
    std::function<const Dictionary*(const text::Yaml& name)> built_in;
};

class Dictionary {
public:
    /// Knows no names.
    Dictionary() = default;
    /// Throws InputError.
    explicit Dictionary(const text::Yaml& document, const Shelf& shelf = {});
    /// Throws InputError.
    Dictionary(const Layer& file, Shelf shelf);
    Dictionary(const Dictionary&) = delete;
    Dictionary& operator=(const Dictionary&) = delete;

    std::string name;
    std::string version;  ///< "map-v2", when a context chose this one.
    std::string description;
    bool is_ansi = false;
    std::vector<u8> subsystems;
    std::vector<Context> contexts;
    std::vector<Operation> operations;
    std::vector<Operation> errors;

    /// Null when unknown.
    [[nodiscard]] const Context* context(Bytes oid) const noexcept;

    /// The version for a dialogue with this application context, which is empty when it has none. That is the
    /// dictionary itself unless it names another. It lives as long as the dictionary. Safe from any thread.
    [[nodiscard]] const Dictionary& for_context(Bytes oid) const;
    /// The dictionary of which this is a version, or else this one.
    [[nodiscard]] const Dictionary& general() const noexcept { return general_ != nullptr ? *general_ : *this; }

private:
    struct Version {
        const text::Yaml* name = nullptr;
        std::once_flag read;
        std::unique_ptr<Dictionary> dictionary;
    };

    void read_versions();
    const Dictionary& read_version(size_t index) const;
    void adopt(std::vector<Operation>& own, const std::vector<Operation>& general_ones, bool has_no_context);

    Shelf shelf_;
    std::vector<Layer> layers_;  ///< The file, then those that it extends.
    size_t versioned_layer_ = 0;
    mutable std::deque<Version> versions_;
    std::optional<size_t> version_without_context_;
    const Dictionary* general_ = nullptr;
    std::deque<Type> types_;
};

/// Null when unknown.
const Operation* find(const std::vector<Operation>& operations, const Code& code) noexcept;

}  // namespace tcaptain::dictionary
