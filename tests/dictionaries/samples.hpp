// Makes up values with every field, for any type of a dictionary.
#pragma once

#include <set>

#include "codec/dictionary/form.hpp"
#include "codec/dictionary/value.hpp"

namespace tcaptain::test {

class Sampler {
public:
    using Kind = dictionary::Kind;
    using Type = dictionary::Type;
    using Yaml = text::Yaml;

    /// Written values, by the name of a type or a field, for octets whose inside a reader looks at.
    std::map<std::string, Yaml> fixed;
    std::set<std::string> left_out;  ///< Fields
    bool with_foreign_fields = false;

    /// As many as it takes to have each alternative of each choice once.
    std::vector<Yaml> values_of(const Type& type) {
        std::vector<Yaml> values;
        do {
            found_new_ = false;
            Yaml value = of(type, "");
            if (found_new_ || values.empty()) values.push_back(std::move(value));
        } while (found_new_);
        return values;
    }

private:
    [[nodiscard]] bool offers(const dictionary::Field& field) const {
        return (with_foreign_fields || !field.foreign) && !left_out.contains(field.name);
    }

    [[nodiscard]] bool has_untried(const Type& type) const {
        return std::ranges::any_of(type.fields, [&](const dictionary::Field& field) {
            return offers(field) &&
                   ((type.kind == Kind::choice && !tried_.contains(&field)) || has_untried(*field.type));
        });
    }

    Yaml alternative(const Type& type) {
        auto chosen = std::ranges::find_if(type.fields, [&](const dictionary::Field& field) {
            return offers(field) && (!tried_.contains(&field) || has_untried(*field.type));
        });
        if (chosen == type.fields.end())
            chosen = std::ranges::find_if(type.fields, [&](const dictionary::Field& field) { return offers(field); });
        found_new_ |= tried_.insert(&*chosen).second;
        return Yaml::map(chosen->name, of(*chosen->type, chosen->name));
    }

    Yaml fields(const Type& type) {
        Yaml value = Yaml::map();
        std::set<std::string> choices;
        for (const dictionary::Field& field : type.fields) {
            if (offers(field) && (field.choice.empty() || choices.insert(field.choice).second))
                value.add(field.name, of(*field.type, field.name));
        }
        return value;
    }

    Yaml of(const Type& type, const std::string& field) {
        for (const std::string& name : {field, type.name}) {
            if (fixed.contains(name)) return fixed.at(name);
        }
        switch (type.kind) {
            case Kind::choice: return alternative(type);
            case Kind::sequence:
            case Kind::set: return fields(type);
            case Kind::list: {
                Yaml list = Yaml::list();
                for (i64 i = 0; i < std::max<i64>(type.stated_size.lowest, 1); ++i)
                    list.items.push_back(of(type.inner(), ""));
                return list;
            }
            case Kind::implicit_tag:
            case Kind::explicit_tag:
            case Kind::containing: {
                const Yaml inner = of(type.inner(), "");
                const bool is_taken_for_hex = type.or_hex && is_number(innermost(type).kind);
                return is_taken_for_hex ? Yaml::map("digits", inner) : inner;
            }
            default:
                if (type.form != nullptr) return text::parse_yaml(type.form->sample, std::string(type.form->name));
                return Yaml::string(leaf(type));
        }
    }

    static std::string leaf(const Type& type) {
        const auto size = static_cast<size_t>(std::max<i64>(type.stated_size.lowest, 1));
        if (type.kind != Kind::bits && !type.names.empty()) return type.names.back().first;
        switch (type.kind) {
            case Kind::boolean:
            case Kind::null: return "true";
            case Kind::integer:
            case Kind::unsigned_number:
            case Kind::signed_number: return std::to_string(type.values.empty() ? 1 : type.values[0].highest % 100'000);
            case Kind::bits: return std::string(size, '1');
            case Kind::oid: return "2.999.1";
            case Kind::text: return type.name == "GeneralizedTime" ? "20240229123000Z" : std::string(size, '1');
            case Kind::gsm7: return "*100#";
            case Kind::esn: return "8a123456";
            case Kind::mscid: return "13824-1";
            case Kind::billing_id: return "13824-1-77-0";
            case Kind::pc_ssn: return "1-2-3/6";
            case Kind::min:
            case Kind::ansi_digits: return "2125550123";
            case Kind::tbcd:
                return std::string("001010123456789").substr(0, 2 * std::min<i64>(type.stated_size.highest, 8));
            case Kind::opaque:
            case Kind::any: return "0500";
            case Kind::octets: {
                std::string hex;
                for (size_t i = 0; i < size; ++i) hex += "01";
                return hex;
            }
            default: return "447700900001";
        }
    }

    std::set<const dictionary::Field*> tried_;
    bool found_new_ = false;
};

}  // namespace tcaptain::test
