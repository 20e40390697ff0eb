// The functions of sms.hpp that read the written form.
#include <fmt/core.h>

#include "codec/dictionary/form.hpp"
#include "codec/dictionary/sms.hpp"
#include "codec/dictionary/sms_keys.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

constexpr std::string_view usual_stamp = "2026-01-01T12:00:00Z";
constexpr size_t max_sms_parts = 255;

Tpdu::Type written_type(const Yaml& written, bool is_report) {
    const std::span<const std::string_view> all(sms::type_names);
    constexpr auto first_report = static_cast<size_t>(Tpdu::Type::deliver_report);
    if (const Yaml* type = written.find("type")) {
        const auto names = is_report ? all.subspan(first_report) : all.first(first_report);
        const size_t index =
            type->parsed([&](std::string_view word) { return text::parse_choice("type", word, names); });
        return static_cast<Tpdu::Type>(index + (is_report ? first_report : 0));
    }
    if (is_report) written.fail("a report needs its \"type\": deliver_report or submit_report");
    if ((written.find("from") == nullptr) == (written.find("to") == nullptr))
        written.fail(R"(a short message has "from" on its way to a phone, or "to" on its way from one)");
    return written.find("from") != nullptr ? Tpdu::Type::deliver : Tpdu::Type::submit;
}

u8 written_coding(const Yaml& written) {
    const Yaml* alphabet = written.find("alphabet");
    const Yaml* message_class = written.find("class");
    if (const Yaml* coding = written.find("coding")) {
        if (alphabet != nullptr || message_class != nullptr)
            coding->fail(R"("coding" is the whole octet; leave out "alphabet" and "class")");
        return static_cast<u8>(coding->integer(0, 255));
    }
    Alphabet chosen = written.find("data") != nullptr ? Alphabet::latin1 : Alphabet::gsm7;
    if (const Yaml* text = written.find("text"); text != nullptr && !fits_gsm7(text->scalar())) chosen = Alphabet::ucs2;
    if (alphabet != nullptr) {
        chosen = Alphabet(alphabet->parsed(
            [](std::string_view word) { return text::parse_choice("alphabet", word, sms::alphabet_names); }));
    }
    const i64 class_bits = message_class != nullptr ? sms::class_flag | message_class->integer(0, 3) : 0;
    return static_cast<u8>(static_cast<int>(chosen) << 2 | class_bits);
}

// The text or data, before it is cut or packed. Data is in octets, whatever the coding scheme says.
struct Payload {
    Units units;
    Alphabet alphabet = Alphabet::gsm7;
    Octets other_header;

    Payload(const Yaml& written, Alphabet coded_as) : alphabet(coded_as) {
        if (const Yaml* header = written.find("header")) other_header = header->parsed(text::parse_hex);
        const Yaml* text = written.find("text");
        if (const Yaml* data = written.find("data")) {
            if (text != nullptr) data->fail(R"(give "text" or "data", not both)");
            if (alphabet == Alphabet::gsm7)
                data->fail("data needs a coding scheme that counts octets, such as alphabet: 8bit");
            const Octets octets = data->parsed(text::parse_hex);
            units.assign(octets.begin(), octets.end());
            alphabet = Alphabet::latin1;
        } else if (text != nullptr && variable_in(*text).empty()) {
            units = text->place.blame([&] { return to_units(constant_in(*text), alphabet); });
        }
    }

    [[nodiscard]] bool fits() const noexcept { return units.size() <= room_for_text(other_header.size(), alphabet); }

    [[nodiscard]] std::vector<Units> cut(size_t reference_size, const Yaml& written) const {
        const size_t room = room_for_text(other_header.size() + 4 + reference_size, alphabet);
        if (room < 2) written.fail("the header leaves no room for the text");
        std::vector<Units> parts;
        for (size_t at = 0; at < units.size() || parts.empty(); at += parts.back().size()) {
            const bool cuts_character = at + room < units.size() && needs_next(units[at + room - 1], alphabet);
            parts.push_back(units.substr(at, cuts_character ? room - 1 : room));
            if (parts.size() > max_sms_parts) written.fail("a concatenated message has at most 255 parts");
        }
        return parts;
    }
};

// `part: 2`, or `part: {number: 2, of: 3, reference: 7, wide: true}`.
struct Concatenation {
    const Yaml* number = nullptr;
    const Yaml* count = nullptr;
    const Yaml* reference = nullptr;
    i64 reference_value = 0;
    size_t reference_size = 1;

    explicit Concatenation(const Yaml* part) {
        if (part == nullptr || !part->is_map()) {
            number = part;
            return;
        }
        part->allow_keys({"number", "of", "reference", "wide"});
        number = part->find("number");
        count = part->find("of");
        reference = part->find("reference");
        if (count != nullptr) number = &part->at("number");
        const Yaml* wide = part->find("wide");
        const bool may_be_wide = wide == nullptr || wide->boolean();
        if (reference != nullptr && variable_in(*reference).empty())
            reference_value = reference->integer(0, may_be_wide ? 0xFFFF : 0xFF);
        if (reference_value > 0xFF || (wide != nullptr && may_be_wide)) reference_size = 2;
    }
};

class SmsReader {
public:
    SmsReader(const Type& type, const Yaml& written, const std::string& path)
        : written_(written),
          path_(path),
          is_report_(type.form->family == Form::Family::short_message_report),
          type_(written_type(written, is_report_)),
          value_{.leaf = {.type = &type, .compared = Octets(Tpdu::field_count)}} {}

    Value read() && {
        check_keys();
        read_flags();
        for (const Tpdu::Field field : Tpdu::order(type_)) read_field(field);
        value_.content[0] = first_;
        if (variables_.empty()) return std::move(value_);
        size_t done = 0;
        for (Placed& one : variables_) {
            value_.children.push_back(constant_piece(Bytes(value_.content).subspan(done, one.offset - done)));
            value_.children.push_back(std::move(one.value));
            done = one.offset + one.size;
        }
        value_.children.push_back(constant_piece(Bytes(value_.content).subspan(done)));
        value_.has_pieces = true;
        return std::move(value_);
    }

private:
    using Field = Tpdu::Field;

    /// A variable, and the octets of the content that stand in for it.
    struct Placed {
        Value value;
        size_t offset;
        size_t size;
    };

    [[nodiscard]] bool has(std::string_view key) const noexcept { return written_.find(key) != nullptr; }
    u8& compared(Field field) { return value_.leaf.compared[static_cast<size_t>(field)]; }

    void check_keys() const {
        std::vector<std::string> keys{"type", "data", "header"};
        if (type_ != Tpdu::Type::command) keys.insert(keys.end(), {"text", "alphabet", "class", "part"});
        for (const Field field : Tpdu::order(type_)) {
            if (const char* key = sms::key_of(field, type_)) keys.emplace_back(key);
        }
        for (const sms::Flag& flag : sms::flags) {
            if (flag.type == type_) keys.emplace_back(flag.key);
        }
        written_.allow_keys(keys);
    }

    void read_flags() {
        constexpr u8 type_numbers[] = {0, 1, 2, 2, 0, 1};
        first_ = type_numbers[static_cast<size_t>(type_)];
        compared(Field::first) = Tpdu::type_bits;
        for (const sms::Flag& flag : sms::flags) {
            if (flag.type != type_) continue;
            const Yaml* entry = written_.find(flag.key);
            if ((entry != nullptr && entry->boolean()) != flag.is_inverted) first_ |= flag.bit;
            if (entry != nullptr) compared(Field::first) |= flag.bit;
        }
    }

    // Of a report, which has only the fields that its parameter indicator announces.
    [[nodiscard]] u8 indicator() const {
        u8 bits = has("protocol") ? Tpdu::indicator_bit(Field::protocol) : 0;
        const bool has_user_data = has("text") || has("data") || has("header") || has("part");
        if (has_user_data || has("coding") || has("alphabet") || has("class"))
            bits |= Tpdu::indicator_bit(Field::coding);
        if (has_user_data) bits |= Tpdu::indicator_bit(Field::user_data);
        return bits;
    }

    void read_field(Field field) {
        const bool has_indicator = std::ranges::count(Tpdu::order(type_), Field::indicator) > 0;
        const u8 bit = Tpdu::indicator_bit(field);
        if (has_indicator && bit != 0 && (indicator() & bit) == 0) return;
        const char* key = sms::key_of(field, type_);
        const Yaml* entry = key != nullptr ? written_.find(key) : nullptr;
        switch (field) {
            case Field::first: return value_.content.push_back(0);  // Later fields add bits.
            case Field::indicator:
                if (is_report_ || indicator() != 0) value_.content.push_back(indicator());
                return;
            case Field::address: return read_address(written_.at(key));
            case Field::coding:
                compared(field) =
                    has("coding") ? 0xFF : (has("alphabet") ? 0x0C : 0) | (has("class") ? sms::class_flag | 3 : 0);
                return value_.content.push_back(written_coding(written_));
            case Field::validity: return read_validity(entry);
            case Field::time:
            case Field::discharged: return read_single(field, entry, {}, encode_stamp(usual_stamp, sms::stamp));
            case Field::user_data: return read_user_data();
            case Field::cause:
                if (entry == nullptr) return;
                if (variable_in(*entry).empty()) (void)entry->integer(0x80, 0xFF);
                return read_single(field, entry, {.type = &unsigned_type(1)}, {0xFF});
            default: return read_single(field, entry, {.type = &unsigned_type(1)}, {0});
        }
    }

    void add_variable(Field field, const Yaml& entry, Leaf leaf, size_t offset, size_t size) {
        leaf.part.of = is_report_ ? Part::Of::report : Part::Of::short_message;
        leaf.part.field = field;
        Value value{.tag = ber::Tree::bare,
                    .leaf = std::move(leaf),
                    .variable = std::string(variable_in(entry)),
                    .path = below(path_, entry.key),
                    .place = entry.place};
        variables_.push_back({std::move(value), offset, size});
    }

    void read_single(Field field, const Yaml* entry, Leaf leaf, const Octets& usual) {
        if (entry != nullptr && variable_in(*entry).empty()) {
            leaf.part = {.of = Part::Of::short_message, .field = field};
            compared(field) = 0xFF;
            return append(value_.content, entry->place.blame([&] { return leaf.encode(constant_in(*entry)); }));
        }
        if (entry != nullptr) add_variable(field, *entry, std::move(leaf), value_.content.size(), usual.size());
        append(value_.content, usual);
    }

    void read_address(const Yaml& entry) {
        Leaf leaf{.type = &sms::address_type(), .number = NumberFormat::usual(Kind::sms_address)};
        const Yaml* digits = &entry;
        if (entry.is_map()) {
            leaf.number.configure(entry);
            leaf.header_given = entry.items.size() > 1;
            digits = &entry.at("digits");
        }
        value_.leaf.header_given = leaf.header_given;
        read_single(Field::address, digits, leaf, {0, leaf.number.header[0]});
    }

    void read_validity(const Yaml* entry) {
        if (entry == nullptr) return;
        compared(Field::validity) = 0xFF;
        if (entry->is_map()) {
            entry->allow_keys({"enhanced"});
            const Octets octets = entry->at("enhanced").parsed(text::parse_hex);
            if (octets.size() != 7) entry->fail("an enhanced validity period has 7 octets");
            first_ |= Tpdu::enhanced_validity;
            return append(value_.content, octets);
        }
        if (looks_like_time(entry->scalar())) {
            first_ |= Tpdu::absolute_validity;
            return append(value_.content, entry->parsed(encode_stamp, sms::stamp));
        }
        const auto wanted = entry->parsed(text::parse_duration);
        if (wanted > sms::relative_validity(255))
            entry->fail("a validity period is at most 441d; for longer, give the time at which it ends");
        u8 code = 0;
        while (sms::relative_validity(code) < wanted) ++code;
        first_ |= Tpdu::relative_validity;
        value_.content.push_back(code);
    }

    // Leaves in the payload what this part carries, and returns the header's element that says which part it is.
    Octets read_part(const Concatenation& part, Payload& payload) {
        i64 count = 0;
        std::vector<Units> parts;
        if (part.count != nullptr) {
            count = part.count->integer(1, max_sms_parts);
        } else {
            if (has("text") && !variable_in(written_.at("text")).empty())
                written_.at("part").fail(R"(a variable text is not cut; give "number" and "of")");
            parts = payload.cut(part.reference_size, written_);
            count = std::ssize(parts);
        }
        if (part.number == nullptr && count > 1) fail_too_long(parts.size());
        const i64 number = part.number != nullptr ? part.number->integer(1, count) : 1;
        if (!parts.empty()) payload.units = parts[static_cast<size_t>(number - 1)];
        compared(Field::part_count) = compared(Field::part_number) = 0xFF;
        if (part.reference != nullptr && variable_in(*part.reference).empty()) compared(Field::part_reference) = 0xFF;
        const auto low = static_cast<u8>(part.reference_value);
        if (part.reference_size == 1)
            return {Tpdu::concatenation, 3, low, static_cast<u8>(count), static_cast<u8>(number)};
        return {Tpdu::wide_concatenation, 4, static_cast<u8>(part.reference_value >> 8), low, static_cast<u8>(count),
                static_cast<u8>(number)};
    }

    [[noreturn]] void fail_too_long(size_t parts) const {
        written_.fail(
            fmt::format("this text needs {0} short messages; choose one with \"part\", from 1 to {0}", parts));
    }

    void read_user_data() {
        Payload payload(written_,
                        type_ == Tpdu::Type::command ? Alphabet::latin1 : sms_alphabet(written_coding(written_)));
        const Concatenation part(written_.find("part"));
        if (!has("part") && !payload.fits()) fail_too_long(payload.cut(1, written_).size());
        Octets header = has("part") ? read_part(part, payload) : Octets{};
        append(header, payload.other_header);
        if (!header.empty()) first_ |= Tpdu::header_bit;
        if (has("header")) compared(Field::header) = 0xFF;

        const size_t start = value_.content.size();
        const Octets octets =
            written_.place.blame([&] { return make_user_data(header, payload.units, payload.alphabet); });
        append(value_.content, octets);
        const Yaml* text = written_.find("text");
        const bool reference_varies = part.reference != nullptr && !variable_in(*part.reference).empty();
        if (text != nullptr && !variable_in(*text).empty()) {
            if (reference_varies) part.reference->fail("the text and the reference of a part cannot both be variables");
            static const Type text_type{.kind = Kind::gsm7};
            return add_variable(Field::user_data, *text,
                                {.type = &text_type, .alphabet = payload.alphabet, .part = {.around = header}}, start,
                                octets.size());
        }
        if (text != nullptr || has("data")) compared(Field::user_data) = 0xFF;
        constexpr size_t before_reference = 4;  // The two lengths, and the element's identifier and length
        if (reference_varies)
            add_variable(Field::part_reference, *part.reference, {.type = &unsigned_type(part.reference_size)},
                         start + before_reference, part.reference_size);
    }

    const Yaml& written_;
    const std::string& path_;
    bool is_report_;
    Tpdu::Type type_;
    Value value_;
    u8 first_ = 0;
    std::vector<Placed> variables_;
};

}  // namespace

Value sms_value(const Type& type, const Yaml& written, const std::string& path) {
    return SmsReader(type, written, path).read();
}

size_t count_sms_parts(const Yaml& written) {
    const Concatenation part(written.find("part"));
    if (part.number != nullptr) return 1;
    const Payload payload(written, sms_alphabet(written_coding(written)));
    return written.find("part") == nullptr && payload.fits() ? 1 : payload.cut(part.reference_size, written).size();
}

}  // namespace tcaptain::dictionary
