#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/capture_options.hpp"
#include "cli/commands.hpp"
#include "codec/asn1/files.hpp"
#include "codec/dictionary/built_in_types.hpp"
#include "codec/text/output.hpp"
#include "codec/text/plain_yaml.hpp"

namespace tcaptain::cli {
namespace {

// "Msisdn=address"
std::pair<std::string, std::string> parse_known_type(std::string_view setting) {
    const std::vector<std::string> parts = text::split(setting, '=');
    if (parts.size() != 2 || parts[0].empty()) throw InputError("write NAME=TYPE, such as Msisdn=address");
    const auto type = dictionary::built_in_type(parts[1]);
    if (!type) throw InputError(text::unknown("built-in type", parts[1], dictionary::built_in_type_names()));
    if (type->tags != std::vector{ber::tag::octet_string})
        throw InputError(fmt::format("{} is not a coding of an OCTET STRING", parts[1]));
    return {parts[0], parts[1]};
}

std::string parse_dictionary_name(const std::string& name) {
    if (name.empty() || name.find_first_of("\"\\") != std::string::npos || text::printable(name) != name)
        throw InputError("a name is not empty, and has no quote, backslash or control character");
    return name;
}

// After the name, where a reader looks for it.
void add_head_key(text::Yaml& document, const std::string& key, text::Yaml value) {
    std::erase_if(document.items, [&](const text::Yaml& entry) { return entry.key == key; });
    value.key = key;
    document.items.insert(document.items.begin() + 2, std::move(value));
}

void add_options_keys(const Arguments& arguments, text::Yaml& document) {
    if (arguments.has("--sizes-as-advice")) add_head_key(document, "sizes", text::Yaml::string("advice"));
    if (const auto is_ansi = arguments.parsed("--tcap", dictionary::names_ansi))
        add_head_key(document, "tcap", text::Yaml::string(*is_ansi ? "ansi" : "itu"));
    if (const text::Yaml* base = arguments.find("--extends")) {
        if (scenarios::built_in_dictionary(text::lower(base->text)) == nullptr)
            base->fail(text::unknown("built-in dictionary", base->text, scenarios::dictionary_names()));
        add_head_key(document, "extends", text::Yaml::string(text::lower(base->text)));
    }
}

size_t count_of(const text::Yaml& document, std::string_view table) {
    return document.find(table) != nullptr ? document.at(table).items.size() : 0;
}

Exit make_dictionary(const Arguments& arguments) {
    const std::string destination = arguments.has("--output") ? arguments.find("--output")->text : "-";
    if (destination != "-" && asn1::is_asn1_path(destination))
        arguments.find("--output")->fail("this names a module or a folder; give a file such as vendor.yaml");
    std::vector<std::string> paths;
    for (const text::Yaml& path : arguments.all("FILE_OR_FOLDER")) {
        std::error_code ignored;
        if (std::filesystem::equivalent(path.text, destination, ignored))
            path.fail("the output would replace this file");
        paths.push_back(path.text);
    }
    asn1::Options options{.name = arguments.parsed("--name", parse_dictionary_name).value_or(""),
                          .only_used_types = arguments.has("--only-used"),
                          .parameter_sets = arguments.has("--parameter-sets")};
    for (const text::Yaml& setting : arguments.all("--type")) options.types.insert(setting.parsed(parse_known_type));
    text::OutputFile output(destination);

    auto [document, warnings] = asn1::translate_files(paths, options);
    add_options_keys(arguments, document);
    const dictionary::Dictionary checked(document, scenarios::shelf());
    const std::string text = text::to_plain_yaml(document);
    if (text.size() > text::max_document_size)
        throw InputError(fmt::format("the dictionary would pass the limit of {} MiB", text::max_document_size >> 20));
    if (count_of(document, "operations") == 0) warnings.emplace_back("the modules define no operation with a code");
    for (std::string& warning : warnings) warning = text::printable(warning);
    print_warnings(warnings);
    output.write(text);
    output.commit();
    if (destination == "-") return Exit::ok;
    std::fprintf(stderr, "Wrote %s: %zu operations, %zu errors, %zu contexts and %zu types\n", destination.c_str(),
                 count_of(document, "operations"), count_of(document, "errors"), count_of(document, "contexts"),
                 count_of(document, "types"));
    return Exit::ok;
}

}  // namespace

Command dictionary_command() {
    return {"dictionary",
            "Turn ASN.1 modules into a dictionary file",
            {{"FILE_OR_FOLDER", "PATH", "A module, or a folder of .asn and .asn1 files", true, true},
             {"-o,--output", "FILE", "Where to write the dictionary; by default standard output"},
             {"--name", "NAME", "The dictionary's name; by default that of the first path"},
             {"--extends", "NAME", "Add to this built-in dictionary, which also supplies types that are missing"},
             {"--type", "NAME=TYPE", "Code an OCTET STRING type, or a Type.field, as a built-in type: Msisdn=address",
              true},
             {"--tcap", "NAME", "itu or ansi; by default itu, unless the modules have national codes"},
             {"--only-used", "", "Leave out the types that no operation or error needs"},
             {"--sizes-as-advice", "", "Let scenarios send values of other sizes than the modules state"},
             {"--parameter-sets", "", "Name each field after its type, as ANSI-41 does"}},
            make_dictionary};
}

}  // namespace tcaptain::cli
