#include "conformance/win/records.hpp"

#include "conformance/win/host.hpp"

namespace tcaptain::win {
namespace {

enum class Change : u8 { set_to_default = 1, add, remove, replace };
constexpr u8 all_must_succeed = 1;                        // AllOrNone
constexpr u8 data_successful = 1, data_unsuccessful = 2;  // DataResult
constexpr u8 key_is_mdn = 1;

template <typename Visit>
void each_service(const Vocabulary& words, Parameters holder, const Visit& visit) noexcept {
    holder.below(words.service_data_element_list).each(words.service_data_element, visit);
}

template <typename Visit>
void each_element(const Vocabulary& words, Parameters service, const Visit& visit) noexcept {
    service.below(words.data_access_element_list).each(words.data_access_element, visit);
}

}  // namespace

void Records::Value::assign(Bytes value) noexcept {
    is_present = true;
    size = static_cast<u8>(copy(octets, value) - octets);
}

Records::Records(Host& host)
    : host_(host),
      tables_(host.tables()),
      values_(tables_.subscribers.size() * tables_.items.size()),
      draft_(tables_.items.size()) {
    for (size_t i = 0; i < values_.size(); ++i) values_[i].assign(tables_.items[i % tables_.items.size()].value);
}

std::span<Records::Value> Records::record_of(const Subscriber& subscriber) noexcept {
    return std::span(values_).subspan(subscriber.index * tables_.items.size(), tables_.items.size());
}

std::optional<size_t> Records::item_of(Parameters element) const noexcept {
    for (size_t i = 0; i < tables_.items.size(); ++i) {
        if (equal(tables_.items[i].id, element[words_.data_id])) return i;
    }
    return std::nullopt;
}

// A key is one that the profile gives, or else its type and then the directory number in BCD, filled with F.
MaybeRefusal Records::find_holder(Bytes key, const Subscriber*& subscriber) const noexcept {
    subscriber = tables_.by_key(key);
    if (subscriber != nullptr) return {};
    if (key.size() < 2) return Refusal{Error::parameter_error, words_.database_key};
    if (key[0] != key_is_mdn) return Refusal{Error::unrecognized_parameter_value, words_.database_key};
    subscriber = tables_.by_mdn(Number::of_bcd(key.subspan(1), 2 * (key.size() - 1) - (key.back() >= 0xF0 ? 1 : 0)));
    return subscriber != nullptr ? MaybeRefusal{} : Refusal{Error::min_hlr_mismatch};
}

MaybeRefusal Records::check_services(Parameters holder, bool modifies) const noexcept {
    MaybeRefusal refusal;
    const auto require = [&](bool holds, Error error, ber::Tag tag) {
        if (!holds && !refusal) refusal = {error, tag};
    };
    require(holder.has(words_.service_data_element_list), Error::missing_parameter, words_.service_data_element_list);
    each_service(words_, holder, [&](Parameters service) {
        require(service.has(words_.service_id), Error::missing_parameter, words_.service_id);
        require(equal(service[words_.service_id], tables_.service_id), Error::unrecognized_parameter_value,
                words_.service_id);
        each_element(words_, service, [&](Parameters element) {
            require(!modifies || element.has(words_.change), Error::missing_parameter, words_.change);
        });
    });
    return refusal;
}

bool Records::change(const Subscriber& subscriber, Parameters element) noexcept {
    const auto item = item_of(element);
    if (!item || subscriber.service->data == Service::Data::locked) return false;
    Value& value = draft_[*item];
    const auto kind = static_cast<Change>(element.octet(words_.change));
    if (kind == Change::remove) return std::exchange(value.is_present, false);
    const Bytes wanted =
        kind == Change::set_to_default ? Bytes(tables_.items[*item].value) : element[words_.data_value];
    if (kind != Change::set_to_default && (!element.has(words_.data_value) || wanted.size() > DataItem::max_size ||
                                           value.is_present != (kind == Change::replace)))
        return false;
    value.assign(wanted);
    return true;
}

// A trial finds whether every change can be made. One result stands for all, unless they differ or the service lists
// each.
void Records::modify(const Subscriber& subscriber, Parameters request, ber::Writer& out) noexcept {
    const std::span<Value> record = record_of(subscriber);
    std::ranges::copy(record, draft_.begin());
    size_t made = 0;
    size_t failed = 0;
    each_service(words_, request, [&](Parameters service) {
        each_element(words_, service, [&](Parameters element) {
            const bool is_made = change(subscriber, element);
            ++(is_made ? made : failed);
        });
    });
    const bool is_kept = failed == 0 || request.octet(words_.all_or_none) != all_must_succeed;
    if (subscriber.service->data != Service::Data::itemised && (failed == 0 || made == 0 || !is_kept)) {
        out.octet(words_.data_result, failed == 0 ? data_successful : data_unsuccessful);
    } else {
        std::ranges::copy(record, draft_.begin());
        const auto list_element = [&](Parameters element) {
            out.nest(words_.data_update_result, [&] {
                out.raw(element.find(words_.data_id).whole);
                out.octet(words_.data_result,
                          is_kept && change(subscriber, element) ? data_successful : data_unsuccessful);
            });
        };
        const auto list_service = [&](Parameters service) {
            out.nest(words_.service_data_result, [&] {
                out.nest(words_.data_update_result_list, [&] { each_element(words_, service, list_element); });
                out.element(words_.service_id, tables_.service_id);
            });
        };
        out.nest(words_.service_data_result_list, [&] { each_service(words_, request, list_service); });
    }
    if (is_kept) std::ranges::copy(draft_, record.begin());
}

// An item that the subscriber does not have comes back without a value.
void Records::search(const Subscriber& subscriber, Parameters service, ber::Writer& out) noexcept {
    const auto list_element = [&](Parameters element) {
        out.nest(words_.data_access_element, [&] {
            out.raw(element.find(words_.data_id).whole);
            const auto item = item_of(element);
            const Value value = item ? record_of(subscriber)[*item] : Value{};
            if (value.is_present) out.element(words_.data_value, {value.octets, value.size});
        });
    };
    out.nest(words_.service_data_element, [&] {
        out.nest(words_.data_access_element_list, [&] { each_element(words_, service, list_element); });
        out.element(words_.service_id, tables_.service_id);
    });
}

MaybeRefusal Records::serve(const Invoke& invoke) noexcept {
    const Subscriber* subscriber = nullptr;
    MaybeRefusal refusal = find_holder(invoke.parameters[words_.database_key], subscriber);
    const Parameters requests = invoke.parameters.below(words_.modification_request_list);
    if (!refusal && invoke.op == Op::search) refusal = check_services(invoke.parameters, false);
    const auto check = [&](Parameters request) {
        if (!refusal) refusal = check_services(request, true);
    };
    if (invoke.op == Op::modify) requests.each(words_.modification_request, check);
    if (refusal) return refusal;
    ParameterBuffer out;
    if (invoke.op == Op::modify) {
        out.nest(words_.modification_result_list, [&] {
            requests.each(words_.modification_request, [&](Parameters request) { modify(*subscriber, request, out); });
        });
    } else {
        out.nest(words_.service_data_element_list, [&] {
            each_service(words_, invoke.parameters, [&](Parameters service) { search(*subscriber, service, out); });
        });
    }
    if (out.overflowed()) return Refusal{Error::resource_shortage};
    host_.owe(invoke);
    host_.conclude(invoke.dialogue, {out.written()});
    return {};
}

}  // namespace tcaptain::win
