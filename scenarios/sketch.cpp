#include "scenarios/sketch.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/outline.hpp"
#include "codec/text/values.hpp"
#include "scenarios/usual_dialogue.hpp"

namespace tcaptain::scenarios {
namespace {

using dictionary::Dictionary;
using dictionary::Operation;

const Operation* by_name(const std::vector<Operation>& known, const std::string& name) {
    const auto found = std::ranges::find(known, name, &Operation::name);
    return found == known.end() ? nullptr : &*found;
}

// An operation as one version has it, and perhaps an error to answer it with.
struct Exchange {
    UsualDialogue dialogue;
    const dictionary::Context* context = nullptr;
    const Operation* operation = nullptr;
    const Operation* error = nullptr;
};

// Under the first usual context whose version has the operation as its own, and the error too if one is named.
std::optional<Exchange> find_exchange(const Dictionary& dictionary, const Operation& operation,
                                      const std::string& error, bool own_only) {
    Exchange exchange{usual_dialogue(dictionary, operation.code)};
    for (const dictionary::Context* context : exchange.dialogue.contexts) {
        const Dictionary& version = dictionary.for_context(context != nullptr ? Bytes(context->oid) : Bytes{});
        exchange.context = context;
        exchange.operation = by_name(version.operations, operation.name);
        exchange.error = by_name(version.errors, error);
        const auto suits = [&](const Operation* one) { return one != nullptr && !(own_only && one->foreign); };
        if (suits(exchange.operation) && (error.empty() || suits(exchange.error))) return exchange;
    }
    return std::nullopt;
}

// The dictionary, and the versions that its contexts choose.
std::vector<const Dictionary*> versions_of(const Dictionary& dictionary) {
    std::vector<const Dictionary*> versions{&dictionary, &dictionary.for_context({})};
    for (const dictionary::Context& context : dictionary.contexts) {
        const Dictionary* version = &dictionary.for_context(context.oid);
        if (std::ranges::count(versions, version) == 0) versions.push_back(version);
    }
    return versions;
}

std::vector<Operation> offered(const Dictionary& dictionary, std::vector<Operation> Dictionary::* table) {
    std::vector<Operation> all;
    for (const Dictionary* version : versions_of(dictionary)) {
        for (const Operation& one : version->*table) {
            if (!one.foreign && by_name(all, one.name) == nullptr) all.push_back(one);
        }
    }
    return all;
}

Exchange exchange_for(const Dictionary& dictionary, const std::string& name) {
    const std::vector<Operation> operations = offered(dictionary, &Dictionary::operations);
    const std::vector<Operation> errors = offered(dictionary, &Dictionary::errors);
    const bool is_error = by_name(operations, name) == nullptr && by_name(errors, name) != nullptr;
    for (const bool own_only : {true, false}) {
        for (const Operation& operation : operations) {
            if (!is_error && operation.name != name) continue;
            if (auto found = find_exchange(dictionary, operation, is_error ? name : "", own_only)) return *found;
        }
    }
    if (is_error) throw InputError(fmt::format("the dictionary has no operation that \"{}\" could answer", name));
    std::vector<std::string> known;
    for (const auto* table : {&operations, &errors})
        std::ranges::transform(*table, std::back_inserter(known), &Operation::name);
    throw InputError(text::unknown("operation or error", name, known));
}

std::string entry_line(const std::string& key, const std::string& value) {
    return text::to_yaml(text::Yaml::map(key, text::Yaml::string(value)));
}

std::string component(const char* kind, const Operation& operation, const dictionary::Type* type,
                      const dictionary::OutlineOptions& options) {
    std::string text = "      components:\n        - " + entry_line(kind, operation.name);
    if (type != nullptr) text += outline(*type, "example", "          ", options);
    return text;
}

std::string answer(const Exchange& exchange, const dictionary::OutlineOptions& options) {
    const Operation& operation = *exchange.operation;
    if (exchange.error != nullptr) return component("error", *exchange.error, exchange.error->argument, options);
    if (operation.result != nullptr) return component("result", operation, operation.result, options);
    return fmt::format(
        "      # It has no result parameter. Where it is acknowledged:\n      # components: [{{result: {}}}]\n",
        operation.name);
}

}  // namespace

std::string sketch(const Dictionary& dictionary, const std::string& reference, const std::string& name,
                   bool with_optional) {
    const Exchange exchange = exchange_for(dictionary, name);
    const auto& [invoker, performer, contexts] = exchange.dialogue;
    const dictionary::OutlineOptions options{with_optional, performer.name == "smsc"};
    std::string text =
        "# To use a field that is a comment, remove the first \"# \" from its line and from the lines inside it.\n"
        "# An `example` is sent as written and accepts any parameter; `with` would check its fields.\n";
    text += "format: 1\n" + entry_line("dictionary", reference);
    text += fmt::format("roles:\n  {}: {{ssn: {}}}\n  {}: {{ssn: {}}}\nflow:\n", invoker.name, invoker.ssn,
                        performer.name, performer.ssn);
    text +=
        fmt::format("  - {} -> {}:\n      {}:", invoker.name, performer.name, dictionary.is_ansi ? "query" : "begin");
    text += exchange.context != nullptr ? fmt::format(" {{context: {}}}\n", exchange.context->name) : "\n";
    text += component("invoke", *exchange.operation, exchange.error == nullptr ? exchange.operation->argument : nullptr,
                      options);
    text += fmt::format("  - {} -> {}:\n      {}:\n", performer.name, invoker.name,
                        dictionary.is_ansi ? "response" : "end");
    return text + answer(exchange, options);
}

std::string list_sketches(const Dictionary& dictionary) {
    std::string text;
    for (const auto table : {&Dictionary::operations, &Dictionary::errors}) {
        text += table == &Dictionary::operations ? "Operations\n" : "\nErrors\n";
        for (const Operation& one : offered(dictionary, table))
            text += fmt::format("  {:<40} {}\n", text::printable(one.name), to_string(one.code));
    }
    return text;
}

}  // namespace tcaptain::scenarios
