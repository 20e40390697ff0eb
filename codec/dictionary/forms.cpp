// The built-in forms, as tables to hold against their standards.
#include <algorithm>

#include "codec/dictionary/form.hpp"

namespace tcaptain::dictionary {
namespace {
namespace table {

using Coding = FormKey::Coding;

constexpr FormKey bits(std::string_view name, u8 octet, u8 mask, std::span<const NamedValue> names = {}) {
    return {name, Coding::bits, octet, 1, mask, names};
}
constexpr FormKey number(std::string_view name, u8 octet, u8 size) { return {name, Coding::number, octet, size}; }
constexpr FormKey rest(std::string_view name, Coding coding, u8 octet) { return {name, coding, octet, 0}; }

// TS 23.003 4, 19.4.2.3 and 19.6
constexpr FormKey mcc{"mcc", Coding::mcc, 0, 2};
constexpr FormKey mnc{"mnc", Coding::mnc, 1, 2};
constexpr FormKey plmn[] = {mcc, mnc};
constexpr FormKey location_area[] = {mcc, mnc, number("lac", 3, 2)};
constexpr FormKey cell[] = {mcc, mnc, number("lac", 3, 2), number("cell", 5, 2)};
constexpr FormKey routing_area[] = {mcc, mnc, number("lac", 3, 2), number("rac", 5, 1)};
constexpr FormKey tracking_area[] = {mcc, mnc, number("tac", 3, 2)};
constexpr FormKey nr_tracking_area[] = {mcc, mnc, number("tac", 3, 3)};
constexpr FormKey eutran_cell[] = {mcc, mnc, number("cell", 3, 4)};
constexpr FormKey nr_cell[] = {mcc, mnc, number("cell", 3, 5)};

// TS 23.032 7.3.2: a point with a circle of uncertainty
constexpr FormKey position[] = {
    {"latitude", Coding::latitude, 1, 3}, {"longitude", Coding::longitude, 4, 3}, bits("uncertainty", 7, 0x7F)};

// TS 29.078 5.1, Q.1218 2.1.3 and RFC 6733 4.3.1
constexpr FormKey time_and_zone[] = {{"time", Coding::date_time, 0, 8}};
constexpr FormKey date_time[] = {{"time", Coding::date_time, 0, 7}};
constexpr FormKey short_date_time[] = {{"time", Coding::date_time, 0, 6}};
constexpr FormKey ntp_time[] = {{"time", Coding::ntp_time, 0, 4}};

constexpr FormKey ip_address[] = {rest("address", Coding::ip_address, 0)};
constexpr FormKey gsn_address[] = {rest("address", Coding::gsn_address, 0)};
constexpr FormKey labels[] = {rest("name", Coding::labels, 0)};
constexpr FormKey ascii[] = {rest("text", Coding::ascii, 0)};

// Q.850 2.2
constexpr NamedValue causes[] = {{1, "unallocated_number"},
                                 {2, "no_route_to_network"},
                                 {3, "no_route_to_destination"},
                                 {8, "preemption"},
                                 {16, "normal_clearing"},
                                 {17, "user_busy"},
                                 {18, "no_user_responding"},
                                 {19, "no_answer"},
                                 {20, "subscriber_absent"},
                                 {21, "call_rejected"},
                                 {22, "number_changed"},
                                 {27, "destination_out_of_order"},
                                 {28, "invalid_number_format"},
                                 {29, "facility_rejected"},
                                 {31, "normal_unspecified"},
                                 {34, "no_circuit_available"},
                                 {38, "network_out_of_order"},
                                 {41, "temporary_failure"},
                                 {42, "congestion"},
                                 {44, "circuit_not_available"},
                                 {47, "resource_unavailable"},
                                 {50, "facility_not_subscribed"},
                                 {55, "incoming_calls_barred"},
                                 {57, "bearer_not_authorized"},
                                 {58, "bearer_not_available"},
                                 {63, "service_not_available"},
                                 {65, "bearer_not_implemented"},
                                 {79, "service_not_implemented"},
                                 {88, "incompatible_destination"},
                                 {95, "invalid_message"},
                                 {102, "timer_expiry"},
                                 {111, "protocol_error"},
                                 {127, "interworking"}};
constexpr NamedValue cause_locations[] = {{0, "user"},          {1, "local_private"},       {2, "local_public"},
                                          {3, "transit"},       {4, "remote_public"},       {5, "remote_private"},
                                          {7, "international"}, {10, "beyond_interworking"}};
constexpr FormKey cause[] = {bits("cause", 1, 0x7F, causes), bits("location", 0, 0x0F, cause_locations),
                             bits("standard", 0, 0x60), rest("diagnostics", Coding::hex, 2)};
constexpr FormKey cause_value[] = {bits("cause", 0, 0x7F, causes)};

// Q.763 3.11, 3.23, 3.45 and 3.57
constexpr NamedValue categories[] = {{0, "unknown"},         {1, "french_operator"},  {2, "english_operator"},
                                     {3, "german_operator"}, {4, "russian_operator"}, {5, "spanish_operator"},
                                     {10, "ordinary"},       {11, "priority"},        {12, "data_call"},
                                     {13, "test_call"},      {15, "payphone"}};
constexpr FormKey category[] = {bits("category", 0, 0xFF, categories)};
constexpr FormKey forward_call_indicators[] = {
    bits("international", 0, 0x01),    bits("end_to_end_method", 0, 0x06),
    bits("interworking", 0, 0x08),     bits("end_to_end_information", 0, 0x10),
    bits("isup_all_the_way", 0, 0x20), bits("isup_preference", 0, 0xC0),
    bits("isdn_access", 1, 0x01),      bits("sccp_method", 1, 0x06)};
constexpr NamedValue redirection_reasons[] = {
    {0, "unknown"},       {1, "user_busy"},           {2, "no_reply"},
    {3, "unconditional"}, {4, "deflection_alerting"}, {5, "deflection_immediate"},
    {6, "not_reachable"}};
constexpr FormKey redirection[] = {bits("indicator", 0, 0x07), bits("original_reason", 0, 0xF0, redirection_reasons),
                                   bits("counter", 1, 0x07), bits("reason", 1, 0xF0, redirection_reasons)};
constexpr NamedValue capabilities[] = {{0, "speech"},     {8, "unrestricted_digital"}, {9, "restricted_digital"},
                                       {16, "audio_3k1"}, {17, "digital_with_tones"},  {24, "video"}};
constexpr FormKey bearer_capability[] = {bits("capability", 0, 0x1F, capabilities), bits("standard", 0, 0x60),
                                         bits("mode", 1, 0x60), bits("rate", 1, 0x1F), rest("layers", Coding::hex, 2)};
// Q.931 4.5.17
constexpr NamedValue high_layers[] = {
    {1, "telephony"}, {4, "fax_group_2_3"}, {33, "fax_group_4"}, {96, "videotelephony"}};
constexpr FormKey high_layer[] = {bits("characteristics", 1, 0x7F, high_layers), bits("standard", 0, 0x60)};

// TS 29.078 5.1
constexpr FormKey leg[] = {bits("leg", 0, 0xFF)};
constexpr FormKey ssp_capabilities[] = {bits("routing_address", 0, 0x01),    bits("voice_back", 0, 0x02),
                                        bits("speech_recognition", 0, 0x04), bits("voice_recognition", 0, 0x08),
                                        bits("text_to_speech", 0, 0x10),     rest("bilateral", Coding::hex, 1)};

// TS 29.002 17.7.4, 17.7.5, 17.7.9 and 17.7.10
constexpr NamedValue ss_codes[] = {
    {0x00, "allSS"},
    {0x10, "allLineIdentificationSS"},
    {0x11, "clip"},
    {0x12, "clir"},
    {0x13, "colp"},
    {0x14, "colr"},
    {0x15, "mci"},
    {0x18, "allNameIdentificationSS"},
    {0x19, "cnap"},
    {0x20, "allForwardingSS"},
    {0x21, "cfu"},
    {0x28, "allCondForwardingSS"},
    {0x29, "cfb"},
    {0x2A, "cfnry"},
    {0x2B, "cfnrc"},
    {0x24, "cd"},
    {0x30, "allCallOfferingSS"},
    {0x31, "ect"},
    {0x32, "mah"},
    {0x40, "allCallCompletionSS"},
    {0x41, "cw"},
    {0x42, "hold"},
    {0x43, "ccbs-A"},
    {0x44, "ccbs-B"},
    {0x45, "mc"},
    {0x50, "allMultiPartySS"},
    {0x51, "multiPTY"},
    {0x60, "allCommunityOfInterest-SS"},
    {0x61, "cug"},
    {0x70, "allChargingSS"},
    {0x71, "aoci"},
    {0x72, "aocc"},
    {0x80, "allAdditionalInfoTransferSS"},
    {0x81, "uus1"},
    {0x82, "uus2"},
    {0x83, "uus3"},
    {0x90, "allBarringSS"},
    {0x91, "barringOfOutgoingCalls"},
    {0x92, "baoc"},
    {0x93, "boic"},
    {0x94, "boicExHC"},
    {0x99, "barringOfIncomingCalls"},
    {0x9A, "baic"},
    {0x9B, "bicRoam"},
    {0xF0, "allPLMN-specificSS"},
    {0xF1, "plmn-specificSS-1"},
    {0xF2, "plmn-specificSS-2"},
    {0xF3, "plmn-specificSS-3"},
    {0xF4, "plmn-specificSS-4"},
    {0xF5, "plmn-specificSS-5"},
    {0xF6, "plmn-specificSS-6"},
    {0xF7, "plmn-specificSS-7"},
    {0xF8, "plmn-specificSS-8"},
    {0xF9, "plmn-specificSS-9"},
    {0xFA, "plmn-specificSS-A"},
    {0xFB, "plmn-specificSS-B"},
    {0xFC, "plmn-specificSS-C"},
    {0xFD, "plmn-specificSS-D"},
    {0xFE, "plmn-specificSS-E"},
    {0xFF, "plmn-specificSS-F"},
    {0xA0, "allCallPrioritySS"},
    {0xA1, "emlpp"},
    {0xB0, "allLCSPrivacyException"},
    {0xB1, "universal"},
    {0xB2, "callSessionRelated"},
    {0xB3, "callSessionUnrelated"},
    {0xB4, "plmnoperator"},
    {0xB5, "serviceType"},
    {0xC0, "allMOLR-SS"},
    {0xC1, "basicSelfLocation"},
    {0xC2, "autonomousSelfLocation"},
    {0xC3, "transferToThirdParty"},
};
constexpr NamedValue teleservices[] = {
    {0x00, "allTeleservices"},
    {0x10, "allSpeechTransmissionServices"},
    {0x11, "telephony"},
    {0x12, "emergencyCalls"},
    {0x20, "allShortMessageServices"},
    {0x21, "shortMessageMT-PP"},
    {0x22, "shortMessageMO-PP"},
    {0x60, "allFacsimileTransmissionServices"},
    {0x61, "facsimileGroup3AndAlterSpeech"},
    {0x62, "automaticFacsimileGroup3"},
    {0x63, "facsimileGroup4"},
    {0x70, "allDataTeleservices"},
    {0x80, "allTeleservices-ExeptSMS"},
    {0x90, "allVoiceGroupCallServices"},
    {0x91, "voiceGroupCall"},
    {0x92, "voiceBroadcastCall"},
    {0xD0, "allPLMN-specificTS"},
    {0xD1, "plmn-specificTS-1"},
    {0xD2, "plmn-specificTS-2"},
    {0xD3, "plmn-specificTS-3"},
    {0xD4, "plmn-specificTS-4"},
    {0xD5, "plmn-specificTS-5"},
    {0xD6, "plmn-specificTS-6"},
    {0xD7, "plmn-specificTS-7"},
    {0xD8, "plmn-specificTS-8"},
    {0xD9, "plmn-specificTS-9"},
    {0xDA, "plmn-specificTS-A"},
    {0xDB, "plmn-specificTS-B"},
    {0xDC, "plmn-specificTS-C"},
    {0xDD, "plmn-specificTS-D"},
    {0xDE, "plmn-specificTS-E"},
    {0xDF, "plmn-specificTS-F"},
};
constexpr NamedValue bearer_services[] = {
    {0x00, "allBearerServices"},
    {0x10, "allDataCDA-Services"},
    {0x11, "dataCDA-300bps"},
    {0x12, "dataCDA-1200bps"},
    {0x13, "dataCDA-1200-75bps"},
    {0x14, "dataCDA-2400bps"},
    {0x15, "dataCDA-4800bps"},
    {0x16, "dataCDA-9600bps"},
    {0x17, "general-dataCDA"},
    {0x18, "allDataCDS-Services"},
    {0x1A, "dataCDS-1200bps"},
    {0x1C, "dataCDS-2400bps"},
    {0x1D, "dataCDS-4800bps"},
    {0x1E, "dataCDS-9600bps"},
    {0x1F, "general-dataCDS"},
    {0x20, "allPadAccessCA-Services"},
    {0x21, "padAccessCA-300bps"},
    {0x22, "padAccessCA-1200bps"},
    {0x23, "padAccessCA-1200-75bps"},
    {0x24, "padAccessCA-2400bps"},
    {0x25, "padAccessCA-4800bps"},
    {0x26, "padAccessCA-9600bps"},
    {0x27, "general-padAccessCA"},
    {0x28, "allDataPDS-Services"},
    {0x2C, "dataPDS-2400bps"},
    {0x2D, "dataPDS-4800bps"},
    {0x2E, "dataPDS-9600bps"},
    {0x2F, "general-dataPDS"},
    {0x30, "allAlternateSpeech-DataCDA"},
    {0x38, "allAlternateSpeech-DataCDS"},
    {0x40, "allSpeechFollowedByDataCDA"},
    {0x48, "allSpeechFollowedByDataCDS"},
    {0x50, "allDataCircuitAsynchronous"},
    {0x60, "allAsynchronousServices"},
    {0x58, "allDataCircuitSynchronous"},
    {0x68, "allSynchronousServices"},
    {0xD0, "allPLMN-specificBS"},
    {0xD1, "plmn-specificBS-1"},
    {0xD2, "plmn-specificBS-2"},
    {0xD3, "plmn-specificBS-3"},
    {0xD4, "plmn-specificBS-4"},
    {0xD5, "plmn-specificBS-5"},
    {0xD6, "plmn-specificBS-6"},
    {0xD7, "plmn-specificBS-7"},
    {0xD8, "plmn-specificBS-8"},
    {0xD9, "plmn-specificBS-9"},
    {0xDA, "plmn-specificBS-A"},
    {0xDB, "plmn-specificBS-B"},
    {0xDC, "plmn-specificBS-C"},
    {0xDD, "plmn-specificBS-D"},
    {0xDE, "plmn-specificBS-E"},
    {0xDF, "plmn-specificBS-F"},
};
constexpr FormKey ss_code[] = {bits("code", 0, 0xFF, ss_codes)};
constexpr FormKey teleservice[] = {bits("code", 0, 0xFF, teleservices)};
constexpr FormKey bearer_service[] = {bits("code", 0, 0xFF, bearer_services)};
constexpr FormKey ss_status[] = {bits("quiescent", 0, 0x08), bits("provisioned", 0, 0x04), bits("registered", 0, 0x02),
                                 bits("active", 0, 0x01)};
constexpr NamedValue forwarding_reasons[] = {{0, "not_reachable"}, {1, "busy"}, {2, "no_reply"}, {3, "unconditional"}};
constexpr FormKey forwarding_options[] = {
    bits("reason", 0, 0x0C, forwarding_reasons), bits("notify_forwarding_party", 0, 0x80),
    bits("present_redirecting_number", 0, 0x40), bits("notify_calling_party", 0, 0x20)};

// TS 23.038 5. Its alphabet is told by more bits than one key could name.
constexpr NamedValue ussd_schemes[] = {{0x0F, "gsm7"}, {0x44, "8bit"}, {0x48, "ucs2"}};
constexpr FormKey ussd_scheme[] = {bits("scheme", 0, 0xFF, ussd_schemes)};

// ANSI-41
constexpr NamedValue periods[] = {{1, "per_call"},      {2, "hours"},      {3, "days"},  {4, "weeks"},
                                  {5, "per_agreement"}, {6, "indefinite"}, {7, "calls"}, {8, "minutes"}};
constexpr FormKey period[] = {bits("period", 0, 0xFF, periods), bits("value", 1, 0xFF)};
constexpr FormKey alert_code[] = {bits("pitch", 0, 0xC0), bits("cadence", 0, 0x3F), bits("action", 1, 0x07)};
constexpr FormKey announcement[] = {bits("tone", 0, 0xFF), bits("class", 1, 0x0F), bits("standard", 2, 0xFF),
                                    bits("custom", 3, 0xFF)};
constexpr NamedValue activities[] = {{0, "unused"}, {1, "not_authorized"}, {2, "deactivated"}, {3, "activated"}};
constexpr FormKey feature(std::string_view name, int position) {
    return bits(name, static_cast<u8>(position / 4), static_cast<u8>(0x03 << position % 4 * 2), activities);
}
constexpr FormKey calling_features[] = {
    feature("cfu", 0),           feature("cfb", 1),   feature("cfna", 2),  feature("cw", 3),
    feature("three_way", 4),     feature("cd", 5),    feature("vp", 6),    feature("ct", 7),
    feature("cnip1", 8),         feature("cnip2", 9), feature("cnir", 10), feature("cnir_override", 11),
    rest("more", Coding::hex, 3)};
constexpr FormKey one_time_features[] = {bits("cwfi", 0, 0x03), bits("cwic", 0, 0x0C), bits("cnir", 0, 0x30),
                                         bits("mwn", 0, 0xC0), rest("more", Coding::hex, 1)};
constexpr FormKey system_capabilities[] = {bits("authentication", 0, 0x01), bits("signaling_encryption", 0, 0x02),
                                           bits("voice_privacy", 0, 0x04),  bits("cave", 0, 0x08),
                                           bits("shared_ssd", 0, 0x10),     bits("data_privacy", 0, 0x20)};
constexpr FormKey transaction_capability[] = {bits("profile", 0, 0x01),        bits("busy_detection", 0, 0x02),
                                              bits("announcements", 0, 0x04),  bits("remote_user_interaction", 0, 0x08),
                                              bits("pin_intercept", 0, 0x10),  bits("user_zones", 0, 0x20),
                                              bits("ndss", 0, 0x40),           bits("names", 0, 0x80),
                                              bits("terminations", 1, 0x0F),   bits("termination_list", 1, 0x10),
                                              bits("win_addressing", 1, 0x20), bits("over_the_air", 1, 0x80),
                                              rest("more", Coding::hex, 2)};
constexpr FormKey origination_triggers[] = {bits("all", 0, 0x01),
                                            bits("local", 0, 0x02),
                                            bits("intra_lata", 0, 0x04),
                                            bits("inter_lata", 0, 0x08),
                                            bits("international", 0, 0x10),
                                            bits("world_zone", 0, 0x20),
                                            bits("unrecognized", 0, 0x40),
                                            bits("revertive", 0, 0x80),
                                            bits("star", 1, 0x01),
                                            bits("double_star", 1, 0x02),
                                            bits("pound", 1, 0x04),
                                            bits("double_pound", 1, 0x08),
                                            bits("prior_agreement", 1, 0x10),
                                            bits("digits_0_to_7", 2, 0xFF),
                                            bits("digits_8_to_15", 3, 0xFF)};
constexpr FormKey termination_triggers[] = {bits("busy", 0, 0x03), bits("routing_failure", 0, 0x0C),
                                            bits("no_page_response", 0, 0x30), bits("no_answer", 0, 0xC0),
                                            bits("not_reachable", 1, 0x01)};
constexpr FormKey trigger_capability[] = {bits("star_or_pound", 0, 0x01),
                                          bits("k_digit", 0, 0x02),
                                          bits("all_calls", 0, 0x04),
                                          bits("revertive", 0, 0x08),
                                          bits("origination_attempt", 0, 0x10),
                                          bits("o_answer", 0, 0x20),
                                          bits("o_disconnect", 0, 0x40),
                                          bits("o_no_answer", 0, 0x80),
                                          bits("call_types", 1, 0x01),
                                          bits("unrecognized", 1, 0x02),
                                          bits("prior_agreement", 1, 0x04),
                                          bits("advanced_termination", 1, 0x08),
                                          bits("calling_routing_address", 1, 0x10),
                                          bits("initial_termination", 1, 0x20),
                                          bits("called_routing_address", 1, 0x40),
                                          bits("o_busy", 1, 0x80),
                                          bits("resource_available", 2, 0x01),
                                          bits("t_busy", 2, 0x02),
                                          bits("t_no_answer", 2, 0x04),
                                          bits("t_answer", 2, 0x08),
                                          bits("t_disconnect", 2, 0x10)};
constexpr FormKey win_operations[] = {bits("connect_resource", 0, 0x01), bits("call_control_directive", 0, 0x02),
                                      bits("position_request", 0, 0x04)};
constexpr FormKey trigger_list[] = {rest("triggers", Coding::octet_list, 0)};
constexpr FormKey sms_origination[] = {bits("default", 0, 0x03), bits("direct", 0, 0x04),
                                       bits("force_message_center", 0, 0x08)};
constexpr FormKey sms_termination[] = {bits("default", 0, 0x03), bits("reverse_charges", 0, 0x04)};
constexpr FormKey party_name[] = {rest("name", Coding::ascii, 1), bits("presentation", 0, 0x03),
                                  bits("unavailable", 0, 0x10)};
constexpr FormKey extended_mscid[] = {bits("type", 0, 0xFF), number("market", 1, 2), number("switch", 3, 1)};
constexpr FormKey circuit[] = {number("group", 0, 1), number("member", 1, 1)};
// A DigitsType with the numbering plan 13 or 14 has no digits.
constexpr FormKey point_code_digits[] = {
    {"point_code", Coding::point_code, 3, 3}, number("ssn", 6, 1), bits("type", 0, 0xFF), bits("nature", 1, 0xFF)};
constexpr FormKey ip_digits[] = {{"address", Coding::ip_address, 3, 4}, bits("type", 0, 0xFF), bits("nature", 1, 0xFF)};

bool is_circle(Bytes content) noexcept { return content[0] >> 4 == 1; }
bool lacks_recommendation(Bytes content) noexcept { return (content[0] & 0x80) != 0; }

constexpr Form all[] = {
    {"plmn", plmn, "000000", R"({mcc: "001", mnc: "01"})"},
    {"location_area", location_area, "0000000000", R"({mcc: "001", mnc: "01", lac: 1})"},
    {"cell", cell, "0000000000", R"({mcc: "001", mnc: "01", lac: 1, cell: 2})"},
    {"routing_area", routing_area, "000000000000", R"({mcc: "001", mnc: "01", lac: 1, rac: 2})"},
    {"tracking_area", tracking_area, "0000000000", R"({mcc: "001", mnc: "01", tac: 1})"},
    {"nr_tracking_area", nr_tracking_area, "000000000000", R"({mcc: "001", mnc: "01", tac: 1})"},
    {"eutran_cell", eutran_cell, "00000000000000", R"({mcc: "001", mnc: "01", cell: 2})"},
    {"nr_cell", nr_cell, "0000000000000000", R"({mcc: "001", mnc: "01", cell: 2})"},
    {"position", position, "1000000000000000", "{latitude: 51.5, longitude: -0.125, uncertainty: 10}",
     Form::Family::layout, is_circle},
    {"time_and_zone", time_and_zone, "0000000000000000", R"("2026-01-31T12:30:00+01:00")"},
    {"date_time", date_time, "00000000000000", R"("2026-01-31T12:30:00")"},
    {"short_date_time", short_date_time, "000000000000", R"("2026-01-31T12:30:00")"},
    {"ntp_time", ntp_time, "00000000", R"("2026-01-31T12:30:00Z")"},
    {"ip_address", ip_address, "", R"("192.0.2.1")"},
    {"gsn_address", gsn_address, "", R"("192.0.2.1")"},
    {"labels", labels, "", "internet.example"},
    {"ascii", ascii, "", "node.example"},
    {"cause", cause, "8090", "{cause: normal_clearing, location: user}", Form::Family::layout, lacks_recommendation},
    {"cause_value", cause_value, "00", "user_busy"},
    {"category", category, "00", "ordinary"},
    {"forward_call_indicators", forward_call_indicators, "0000", "{isup_all_the_way: true, isdn_access: true}"},
    {"redirection", redirection, "0301", "{indicator: 3, original_reason: unknown, counter: 1, reason: user_busy}"},
    {"bearer_capability", bearer_capability, "8090", R"({capability: speech, layers: "a3"})"},
    {"high_layer", high_layer, "9181", "{characteristics: telephony}"},
    {"leg", leg, "00", "{leg: 1}"},
    {"ssp_capabilities", ssp_capabilities, "00", "{routing_address: true}"},
    {"ss_code", ss_code, "00", "cfu"},
    {"teleservice", teleservice, "00", "telephony"},
    {"bearer_service", bearer_service, "00", "allDataCDA-Services"},
    {"ss_status", ss_status, "00", "{provisioned: true, active: true}"},
    {"forwarding_options", forwarding_options, "00", "{reason: busy}"},
    {"ussd_scheme", ussd_scheme, "00", "gsm7"},
    {"sms", {}, "", R"({from: "447700900123", text: Hello})", Form::Family::short_message},
    {"sms_report", {}, "", "{type: deliver_report}", Form::Family::short_message_report},
    {"period", period, "0000", "{period: hours, value: 1}"},
    {"alert_code", alert_code, "0000", "{pitch: 0, cadence: 1}"},
    {"announcement", announcement, "3f0000", "{tone: 63, class: 1, standard: 1}"},
    {"calling_features", calling_features, "0000", "{cfu: deactivated, cd: activated}"},
    {"one_time_features", one_time_features, "00", "{cnir: 1}"},
    {"system_capabilities", system_capabilities, "00", "{authentication: true, cave: true}"},
    {"transaction_capability", transaction_capability, "00", "{profile: true, terminations: 1}"},
    {"origination_triggers", origination_triggers, "00000000", "{all: true}"},
    {"termination_triggers", termination_triggers, "0000", "{busy: 1}"},
    {"trigger_capability", trigger_capability, "000000", "{all_calls: true}"},
    {"win_operations", win_operations, "00", "{connect_resource: true}"},
    {"trigger_list", trigger_list, "", "{triggers: [1]}"},
    {"sms_origination", sms_origination, "00", "{default: 3}"},
    {"sms_termination", sms_termination, "00", "{default: 3}"},
    {"party_name", party_name, "20", "{name: Test}"},
    {"extended_mscid", extended_mscid, "00000000", "{type: 1, market: 1, switch: 2}"},
    {"circuit", circuit, "0000", "{group: 1, member: 2}"},
    {"point_code_digits", point_code_digits, "0000d300000000", R"({point_code: "1-2-3", ssn: 8})"},
    {"ip_digits", ip_digits, "0000e300000000", R"({address: "192.0.2.1"})"},
};

// The standards' names, between spaces, for each built-in type.
constexpr std::pair<std::string_view, std::string_view> standard_names[] = {
    {"tbcd", "TBCD-STRING IMSIType"},
    {"address", "AddressString CalledPartyBCDNumber"},
    {"called_number", "CalledPartyNumber OriginalCalledPartyID RedirectingPartyID"},
    {"calling_number", "CallingPartyNumber LocationNumber"},
    {"generic_number",
     "GenericNumber AdditionalCallingPartyNumber AssistingSSPIPRoutingAddress BasicGapCriteria.calledAddressValue "
     "BasicGapCriteria.calledAddressAndService.calledAddressValue "
     "BasicGapCriteria.callingAddressAndService.callingAddressValue FilteringCriteria.dialledNumber "
     "FilteringCriteria.callingLineID FilteringCriteria.addressAndService.calledAddressValue "
     "FilteringCriteria.addressAndService.callingAddressValue RequestedInformationValue.calledAddressValue "
     "ResourceID.lineID SRFGapCriteria.iPAddressValue SRFGapCriteria.iPAddressAndresource.iPAddressValue"},
    {"generic_digits", "VariablePart.number ReceivedInformationArg.digitsResponse"},
    {"sms_address", "SM-RP-SMEA"},
    {"gsm7", "USSD-String"},
    {"ussd_scheme", "USSD-DataCodingScheme"},
    {"sms",
     "MO-ForwardSM-Arg.sm-RP-UI MT-ForwardSM-Arg.sm-RP-UI ForwardSM-Arg.sm-RP-UI MT-ForwardSM-VGCS-Arg.sm-RP-UI"},
    {"sms_report",
     "MO-ForwardSM-Res.sm-RP-UI MT-ForwardSM-Res.sm-RP-UI MT-ForwardSM-VGCS-Res.sm-RP-UI "
     "SM-DeliveryFailureCause.diagnosticInfo"},
    {"plmn", "PLMN-Id"},
    {"location_area", "LAIFixedLength"},
    {"cell",
     "CellGlobalIdOrServiceAreaIdFixedLength CellIdFixedLength GlobalCellId "
     "LocationInformationGPRS.cellGlobalIdOrServiceAreaIdOrLAI"},
    {"routing_area", "RAIdentity"},
    {"tracking_area", "TA-Id"},
    {"nr_tracking_area", "NR-TA-Id"},
    {"eutran_cell", "E-UTRAN-CGI"},
    {"nr_cell", "NR-CGI"},
    {"position", "GeographicalInformation Ext-GeographicalInformation"},
    {"time_and_zone", "TimeAndTimezone"},
    {"date_time", "DateAndTime"},
    {"ntp_time", "Time"},
    {"ip_address", "PDP-Address PDSNAddress"},
    {"gsn_address", "GSN-Address"},
    {"labels", "APN AccessPointName APN-OI-Replacement FQDN"},
    {"ascii", "DiameterIdentity SIP-URI"},
    {"cause", "Cause FailureCause"},
    {"cause_value", "CauseValue"},
    {"category", "Category CallingPartysCategory CallingPartyCategory"},
    {"forward_call_indicators", "ForwardCallIndicators"},
    {"redirection", "RedirectionInformation"},
    {"bearer_capability", "BearerCapability.bearerCap"},
    {"high_layer", "HighLayerCompatibility"},
    {"leg", "LegType"},
    {"ssp_capabilities", "IPSSPCapabilities"},
    {"ss_code", "SS-Code"},
    {"teleservice", "TeleserviceCode Ext-TeleserviceCode"},
    {"bearer_service", "BearerServiceCode Ext-BearerServiceCode"},
    {"ss_status", "SS-Status Ext-SS-Status"},
    {"forwarding_options", "ForwardingOptions Ext-ForwOptions"},
    {"ansi_digits", "DigitsType"},
    {"min", "MINType"},
    {"esn", "ElectronicSerialNumber"},
    {"mscid", "MSCID"},
    {"billing_id", "BillingID PilotBillingID LCSBillingID"},
    {"pc_ssn", "PC-SSN"},
    {"period", "AuthorizationPeriod DeniedAuthorizationPeriod"},
    {"alert_code", "AlertCode"},
    {"announcement", "AnnouncementCode"},
    {"calling_features", "CallingFeaturesIndicator"},
    {"one_time_features", "OneTimeFeatureIndicator"},
    {"system_capabilities", "SystemCapabilities"},
    {"transaction_capability", "TransactionCapability"},
    {"origination_triggers", "OriginationTriggers SPINITriggers"},
    {"termination_triggers", "TerminationTriggers"},
    {"trigger_capability", "TriggerCapability"},
    {"win_operations", "WINOperationsCapability"},
    {"trigger_list", "WIN-TriggerList"},
    {"sms_origination", "SMS-OriginationRestrictions"},
    {"sms_termination", "SMS-TerminationRestrictions"},
    {"party_name", "CallingPartyName RedirectingPartyName"},
    {"extended_mscid", "ExtendedMSCID"},
    {"circuit", "InterMSCCircuitID"},
};

bool is_among(std::string_view name, std::string_view names) noexcept {
    const auto alike = [](char one, char other) { return one == other || (one == '_' && other == '-'); };
    while (!names.empty()) {
        const std::string_view first = names.substr(0, names.find(' '));
        if (std::ranges::equal(name, first, alike)) return true;
        names.remove_prefix(std::min(first.size() + 1, names.size()));
    }
    return false;
}

}  // namespace table
}  // namespace

std::span<const Form> forms() noexcept { return table::all; }

const Form* find_form(std::string_view name) noexcept {
    const auto found = std::ranges::find(forms(), name, &Form::name);
    return found == forms().end() ? nullptr : &*found;
}

const Form* form_in_place_of_digits(Bytes content) noexcept {
    if (content.size() != 7) return nullptr;
    const int plan = content[2] >> 4;
    return plan == 13 ? find_form("point_code_digits") : plan == 14 ? find_form("ip_digits") : nullptr;
}

std::string_view telecom_type(std::string_view name) noexcept {
    for (const auto& [type, names] : table::standard_names) {
        if (table::is_among(name, names)) return type;
    }
    return {};
}

}  // namespace tcaptain::dictionary
