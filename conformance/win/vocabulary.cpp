#include "conformance/win/vocabulary.hpp"

#include <algorithm>

#include "scenarios/library.hpp"

namespace tcaptain::win {
namespace {

using dictionary::Operation;
using dictionary::Type;

// In the order of Op and of Error.
constexpr std::string_view operation_names[] = {"QualificationRequest",
                                                "RegistrationNotification",
                                                "LocationRequest",
                                                "RoutingRequest",
                                                "FeatureRequest",
                                                "TransferToNumberRequest",
                                                "OriginationRequest",
                                                "AnalyzedInformation",
                                                "FacilitySelectedAndAvailable",
                                                "TBusy",
                                                "TNoAnswer",
                                                "ConnectResource",
                                                "DisconnectResource",
                                                "ConnectionFailureReport",
                                                "ResetTimer",
                                                "SeizeResource",
                                                "InstructionRequest",
                                                "SRFDirective",
                                                "Modify",
                                                "Search",
                                                "ping",
                                                "dial",
                                                "incomingCall",
                                                "busy",
                                                "noAnswer",
                                                "powerOn",
                                                "profileNeeded",
                                                "hangUp",
                                                "keys",
                                                "resourceFailure",
                                                "modifyData",
                                                "searchData"};
constexpr std::string_view error_names[] = {
    "UnrecognizedMIN",       "UnrecognizedESN", "MIN/HLRMismatch", "OperationSequenceProblem",   "ResourceShortage",
    "OperationNotSupported", "ParameterError",  "SystemFailure",   "UnrecognizedParameterValue", "MissingParameter"};
static_assert(std::size(operation_names) == size_t(Op::search_data));
static_assert(std::size(error_names) == size_t(Error::missing_parameter) + 1);

const Operation& named(const std::vector<Operation>& known, std::string_view name) {
    const auto found = std::ranges::find(known, name, &Operation::name);
    if (found == known.end()) throw InputError("the dictionary ansi41 lacks " + std::string(name));
    return *found;
}

const Type* find_type(const Type* within, std::string_view name) {
    if (within == nullptr) return nullptr;
    for (const dictionary::Field& field : within->fields) {
        if (field.name == name) return field.type;
        if (const Type* inside = find_type(field.type, name)) return inside;
    }
    return nullptr;
}

// AnalyzedInformation comes first, so that Digits are dialled ones.
Type union_of_parameters(const dictionary::Dictionary& dictionary) {
    const Type* first = named(dictionary.operations, "AnalyzedInformation").argument;
    Type all{.kind = dictionary::Kind::set, .tags = first->tags};
    const auto add = [&](const Type* set) {
        if (set == nullptr) return;
        for (const dictionary::Field& field : set->fields) {
            if (all.field(field.name) == nullptr) all.fields.push_back({field.name, field.type, true});
        }
    };
    add(first);
    for (const Operation& operation : dictionary.operations) {
        add(operation.argument);
        add(operation.result);
    }
    for (const Operation& error : dictionary.errors) add(error.argument);
    return all;
}

}  // namespace

const Vocabulary& Vocabulary::get() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary()
    : dictionary(*scenarios::built_in_dictionary("ansi41")),
      any_parameters(union_of_parameters(dictionary)),
      operations_{nullptr} {
    for (const std::string_view name : operation_names) operations_.push_back(&named(dictionary.operations, name));
    for (const std::string_view name : error_names) errors_.push_back(named(dictionary.errors, name).code.local);
}

const Type& Vocabulary::type(std::string_view parameter) const {
    const dictionary::Field* field = any_parameters.field(parameter);
    const Type* found = field != nullptr ? field->type : find_type(&any_parameters, parameter);
    if (found == nullptr) throw InputError("the dictionary ansi41 lacks " + std::string(parameter));
    return *found;
}

Op Vocabulary::operation(const tcap::CodeView& wanted) const noexcept {
    for (size_t i = 1; i < operations_.size(); ++i) {
        if (code(static_cast<Op>(i)) == wanted) return static_cast<Op>(i);
    }
    return Op::none;
}

std::optional<Error> Vocabulary::error(const tcap::CodeView& wanted) const noexcept {
    const auto found = std::ranges::find(errors_, wanted.local);
    if (wanted.national || found == errors_.end()) return std::nullopt;
    return static_cast<Error>(found - errors_.begin());
}

bool Vocabulary::defines(const tcap::CodeView& wanted) const noexcept {
    return dictionary::find(dictionary.operations, {wanted.local, {}, wanted.national}) != nullptr;
}

}  // namespace tcaptain::win
