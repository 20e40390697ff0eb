#include "engine/scenario/profile.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/ber/tree.hpp"
#include "codec/text/values.hpp"
#include "control/link_file.hpp"
#include "dataplane/tcap/dialogues.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::engine {
namespace {

using dictionary::Dictionary;
using text::Yaml;

/// Q.755.2 is for ITU alone. Over ANSI its operations are in a private family of ours, the global ones as national.
constexpr i32 ansi_responder_family = 0x75 << 8;

std::vector<std::string> keys_of(const Yaml& map) {
    std::vector<std::string> keys;
    for (const Yaml& entry : map.entries()) keys.push_back(entry.key);
    return keys;
}

void merge(Yaml& base, const Yaml& changes) {
    for (const Yaml& change : changes.entries()) {
        const auto known = std::ranges::find(base.items, change.key, &Yaml::key);
        if (known == base.items.end()) {
            base.items.push_back(change);
        } else if (known->is_map()) {
            merge(*known, change);
        } else if (!change.is_null()) {
            *known = change;
        }
    }
}

void carry_over_ansi(Yaml& table, i32 family) {
    for (Yaml& entry : table.items) {
        for (Yaml& part : entry.items) {
            if (part.key != "code") {
                part.text = "[PRIVATE 18] explicit " + part.text;
            } else if (const dictionary::Code code = dictionary::parse_code(part.text); code.global.empty()) {
                part.text = std::to_string(family + code.local);
            } else {
                part.text = to_string(dictionary::Code{family + code.global.back(), {}, true});
            }
        }
    }
}

template <typename Named, typename Apply>
void override_each(const Yaml& map, std::vector<Named>& known, const Apply& apply) {
    std::vector<std::string> names;
    names.reserve(known.size());
    for (const Named& one : known) names.push_back(one.name);
    map.allow_keys(names);
    for (const Yaml& entry : map.entries()) apply(entry, *std::ranges::find(known, entry.key, &Named::name));
}

std::shared_ptr<const Dictionary> read_codes(const Yaml& document, tcap::Variant variant) {
    Yaml file = *scenarios::built_in_document("dictionaries/q755");
    if (variant == tcap::Variant::ansi) {
        for (Yaml& table : file.items) {
            if (table.key == "operations" || table.key == "errors")
                carry_over_ansi(table, table.key == "errors" ? 0 : ansi_responder_family);
        }
        file.add("tcap", Yaml::string("ansi"));
    }
    auto dictionary = std::make_shared<Dictionary>(file);
    for (const auto& [key, operations] :
         {std::pair("operations", &dictionary->operations), {"errors", &dictionary->errors}}) {
        override_each(document.at(key), *operations, [](const Yaml& code, dictionary::Operation& one) {
            one.code = code.parsed(dictionary::parse_code);
        });
    }
    override_each(document.at("contexts"), dictionary->contexts, [&](const Yaml& oid, dictionary::Context& one) {
        // Only ANSI has contexts that are integers.
        if (!oid.scalar().empty() && oid.text.find_first_not_of("0123456789") == std::string::npos) {
            const Octets content = ber::integer_content(oid.integer(0, 0x7FFFFFFF));
            if (variant == tcap::Variant::ansi)
                one.oid = ber::encode(ber::primitive(tcap::ansi::integer_context, content));
            return;
        }
        one.oid = oid.parsed(ber::oid_content);
        if (one.oid.size() > tcap::Dialogues::max_context_size) oid.fail("a context is at most 32 octets");
    });
    return dictionary;
}

std::optional<digits::Digits> read_title(const Yaml* yaml) {
    if (yaml == nullptr) return std::nullopt;
    const digits::Digits title = yaml->parsed(digits::parse, digits::bcd_alphabet);
    if (title.size == 0 || title.size > max_title_digits) yaml->fail("a global title has 1 to 24 digits");
    return title;
}

tcap::Dialect read_dialect(const Layers& keys) {
    constexpr std::string_view causes[] = {"t1.114", "ydt1152"}, tags[] = {"f8", "d8"}, forms[] = {"set", "sequence"};
    tcap::Dialect dialect{tcap::Variant::ansi, keys.choice("causes", causes) == 1};
    if (keys.choice("user_abort_tag", tags) == 1) dialect.user_abort_tag = tcap::ansi::primitive_user_abort;
    if (keys.choice("empty_parameters", forms) == 1) dialect.empty_parameters_tag = tcap::ansi::parameter_sequence;
    keys.read("enforce_permission", dialect.enforces_permission);
    return dialect;
}

NodeAddress read_node(const Yaml& entry) {
    entry.allow_keys({"ssn", "gt", "pc"});
    const Layers keys{{&entry}};
    return {entry.key, static_cast<u8>(entry.at("ssn").integer(2, 255)), read_title(keys.find("gt")),
            keys.find("pc") != nullptr ? entry.at("pc") : Yaml{}};
}

}  // namespace

Profile::Profile() {
    static const Profile built_in(Yaml::map());
    *this = built_in;
}

Profile::Profile(const Yaml& changes) {
    Yaml document = *scenarios::built_in_document("profiles/profile");
    changes.check_format();
    changes.allow_keys(keys_of(document));
    for (const char* key : {"timers", "ansi"}) {
        if (const Yaml* yaml = changes.find(key)) yaml->allow_keys(keys_of(document.at(key)));
    }
    merge(document, changes);
    document_ = std::make_shared<const Yaml>(document);

    const Layers top{{&document}};
    if (const Yaml* yaml = top.find("responder")) responder = yaml->boolean();
    top.read("blue_book", blue_book);
    for (const Yaml& one : document.at("timers").entries()) (void)timer(one.key);
    answer_timeout = timer("answer");
    quiet = timer("quiet");
    invoke_timer = timer("invoke");
    test_timer = timer("test");
    if (invoke_timer < 3 * quiet) {
        changes.at("timers").fail(
            "invoke must be at least 3 times quiet, or a silence would let the node's invocations run out unnoticed");
    }
    top.read("ssn", ssn, 2, 255);
    top.read("echoes", echoes, 1, 8);
    if (const Yaml* yaml = top.find("second_ssn")) second_ssn = static_cast<u8>(yaml->integer(2, 255));
    second_title = read_title(top.find("second_gt"));
    const Octets id = document.at("unassigned_id").parsed(text::parse_hex);
    if (id.empty() || id.size() > 4) document.at("unassigned_id").fail("a transaction ID is 1 to 4 octets, in hex");
    unassigned_id = tcap::TransactionId::from(id);
    if (const Yaml* yaml = top.find("argument")) {
        argument = yaml->parsed(text::parse_hex);
        ber::Reader reader(argument);
        if (ber::Element element; !reader.next(element) || !reader.at_end())
            yaml->fail("give one whole element in hex, with its tag and length");
    }
    for (const Yaml& item : items_of(top.find("skip"))) skipped.push_back(item.text);
    ansi = read_dialect({{&document.at("ansi")}});
    for (const Yaml& entry : document.at("nodes").entries()) nodes.push_back(read_node(entry));
    dictionaries = {read_codes(document, tcap::Variant::itu), read_codes(document, tcap::Variant::ansi)};
}

const Yaml& Profile::at(std::string_view path, const text::Place& place) const {
    const Yaml* yaml = document_.get();
    for (const std::string& key : text::split(path, '.')) {
        if (yaml->find(key) == nullptr) {
            place.fail(
                fmt::format("the profile has no {}: {}", path,
                            text::unknown("key", key, yaml->is_map() ? keys_of(*yaml) : std::vector<std::string>())));
        }
        yaml = yaml->find(key);
    }
    return *yaml;
}

Duration Profile::timer(std::string_view name) const {
    const Yaml& yaml = at("timers").at(name);
    const Duration value = yaml.parsed(text::parse_duration);
    if (value < 1ms || value > 30 * 24h) yaml.fail("a timer is from 1 ms to 30 days");
    return value;
}

const NodeAddress& Profile::node(const Yaml& name) const {
    const auto found = std::ranges::find(nodes, name.scalar(), &NodeAddress::name);
    if (found == nodes.end()) name.fail(text::unknown("node of the profile", name.text, keys_of(at("nodes"))));
    return *found;
}

}  // namespace tcaptain::engine
