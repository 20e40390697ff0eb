// The operations, errors and parameters that the simulated nodes use, as the dictionary ansi41 codes them.
#pragma once

#include "codec/dictionary/dictionary.hpp"
#include "codec/tcap/write.hpp"

namespace tcaptain::win {

/// By their usual abbreviations.
enum class Op : u8 {
    none,
    qualreq,
    regnot,
    locreq,
    routreq,
    featreq,
    tranumreq,
    orreq,
    anlyzd,
    favail,
    tbusy,
    tnoanswer,
    connres,
    disconnres,
    connfailrpt,
    resettimer,
    seizeres,
    instreq,
    srfdir,
    modify,
    search,
    ping,
    // Events, which get no answer
    dial,
    incoming_call,
    busy,
    no_answer,
    power_on,
    profile_needed,
    hang_up,
    keys,
    resource_failure,
    modify_data,
    search_data,
};

constexpr bool is_event(Op op) noexcept { return op >= Op::dial; }

enum class Error : u8 {
    unrecognized_min,
    unrecognized_esn,
    min_hlr_mismatch,
    operation_sequence_problem,
    resource_shortage,
    operation_not_supported,
    parameter_error,
    system_failure,
    unrecognized_parameter_value,
    missing_parameter,
};

/// The values of TriggerType that the nodes act on.
enum class Trigger : u8 {
    all_calls = 1,
    called_number = 31,
    mobile_termination = 32,
    advanced_termination = 33,
    location = 34,
    resource_available = 64,
    busy = 65,
    no_answer = 66,
};

// Values of other parameters
enum class DigitsType : u8 { unused = 0, dialed = 1, destination = 6, highest = 8 };
enum class FailureType : u8 { call_abandoned = 1, failure_at_msc = 3 };
enum class RedirectionReason : u8 { busy = 1, no_answer = 2 };
/// In a WIN_TriggerList, the triggers after this octet make the switch ask and wait.
constexpr u8 request_triggers = 0xDC;

class Vocabulary {
public:
    /// Safe from any thread.
    static const Vocabulary& get();

    [[nodiscard]] const dictionary::Operation& operator[](Op op) const noexcept { return *operations_[size_t(op)]; }
    [[nodiscard]] tcap::CodeView code(Op op) const noexcept { return {(*this)[op].code.local}; }
    [[nodiscard]] tcap::CodeView code(Error error) const noexcept { return {errors_[size_t(error)]}; }
    /// `none` for an operation that no node takes part in.
    [[nodiscard]] Op operation(const tcap::CodeView& code) const noexcept;
    [[nodiscard]] std::optional<Error> error(const tcap::CodeView& code) const noexcept;
    /// Whether ANSI-41 has such an operation at all.
    [[nodiscard]] bool defines(const tcap::CodeView& code) const noexcept;
    [[nodiscard]] const dictionary::Type& type(std::string_view parameter) const;

    const dictionary::Dictionary& dictionary;
    /// A set in which any parameter may stand, and none must.
    const dictionary::Type any_parameters;

    // Tags
    const ber::Tag access_denied_reason = tag("AccessDeniedReason");
    const ber::Tag action_code = tag("ActionCode");
    const ber::Tag all_or_none = tag("AllOrNone");
    const ber::Tag announcement_code = item_tag("AnnouncementList");
    const ber::Tag announcement_list = tag("AnnouncementList");
    const ber::Tag billing_id = tag("BillingID");
    const ber::Tag change = tag("Change");
    const ber::Tag data_access_element = item_tag("DataAccessElementList");
    const ber::Tag data_access_element_list = tag("DataAccessElementList");
    const ber::Tag database_key = tag("DatabaseKey");
    const ber::Tag data_id = tag("DataID");
    const ber::Tag data_result = tag("DataResult");
    const ber::Tag data_update_result = item_tag("DataUpdateResultList");
    const ber::Tag data_update_result_list = tag("DataUpdateResultList");
    const ber::Tag data_value = tag("DataValue");
    const ber::Tag destination_digits = tag("DestinationDigits");
    const ber::Tag digit_collection_control = tag("DigitCollectionControl");
    const ber::Tag digits = tag("Digits");
    const ber::Tag esn = tag("ElectronicSerialNumber");
    const ber::Tag execute_script = tag("ExecuteScript");
    const ber::Tag failure_cause = tag("FailureCause");
    const ber::Tag failure_type = tag("FailureType");
    const ber::Tag faulty_parameter = tag("FaultyParameter");
    const ber::Tag feature_result = tag("FeatureResult");
    const ber::Tag imsi = tag("IMSI");
    const ber::Tag intersystem_termination = tag("IntersystemTermination");
    const ber::Tag local_termination = tag("LocalTermination");
    const ber::Tag mdn = tag("MobileDirectoryNumber");
    const ber::Tag min = tag("MobileIdentificationNumber");
    const ber::Tag modification_request = item_tag("ModificationRequestList");
    const ber::Tag modification_request_list = tag("ModificationRequestList");
    const ber::Tag modification_result_list = tag("ModificationResultList");
    const ber::Tag mscid = tag("MSCID");
    const ber::Tag private_resource = tag("PrivateSpecializedResource");
    const ber::Tag pstn_termination = tag("PSTNTermination");
    const ber::Tag qualification_code = tag("QualificationInformationCode");
    const ber::Tag redirection_indicator = tag("DMH_RedirectionIndicator");
    const ber::Tag redirection_reason = tag("RedirectionReason");
    const ber::Tag script_argument = tag("ScriptArgument");
    const ber::Tag script_name = tag("ScriptName");
    const ber::Tag script_result = tag("ScriptResult");
    const ber::Tag service_data_element = item_tag("ServiceDataAccessElementList");
    const ber::Tag service_data_element_list = tag("ServiceDataAccessElementList");
    const ber::Tag service_data_result = item_tag("ServiceDataResultList");
    const ber::Tag service_data_result_list = tag("ServiceDataResultList");
    const ber::Tag service_id = tag("ServiceID");
    const ber::Tag specialized_resource = tag("SpecializedResource");
    const ber::Tag system_access_type = tag("SystemAccessType");
    const ber::Tag termination_list = tag("TerminationList");
    const ber::Tag termination_treatment = tag("TerminationTreatment");
    const ber::Tag trigger_address_list = tag("TriggerAddressList");
    const ber::Tag trigger_type = tag("TriggerType");
    const ber::Tag win_capability = tag("WINCapability");
    const ber::Tag win_trigger_list = tag("WIN_TriggerList");

private:
    Vocabulary();
    [[nodiscard]] ber::Tag tag(std::string_view parameter) const { return type(parameter).tags.at(0); }
    [[nodiscard]] ber::Tag item_tag(std::string_view list) const { return type(list).inner().tags.at(0); }

    std::vector<const dictionary::Operation*> operations_;
    std::vector<i32> errors_;
};

}  // namespace tcaptain::win
