#include "gateway/parameter.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tcaptain::gateway {
namespace {

using dictionary::Kind;

constexpr size_t max_explored = 1'000'000;  // Types that share types can make a tree of any size.

// Of the element with this tag, after `skipped` others that have it. Empty when there is none.
Bytes content_of(Bytes elements, ber::Tag tag, size_t skipped) noexcept {
    ber::Reader reader(elements);
    for (ber::Element element; reader.next(element);) {
        if (element.tag != tag) continue;
        if (skipped == 0) return element.content;
        --skipped;
    }
    return {};
}

}  // namespace

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept {
    using Form = tcap::Code::Form;
    if (!code.global.empty()) return equal(component.code.global.in(octets), code.global);
    return component.code.form == (code.national ? Form::national : Form::local) && component.code.local == code.local;
}

ParameterFinder::ParameterFinder(const dictionary::Dictionary& dictionary, const std::string& field) {
    for (const dictionary::Operation& operation : dictionary.operations) {
        if (operation.argument != nullptr) explore(*operation.argument, field, false, 0, {operation.code});
    }
    if (paths_.empty())
        throw InputError(fmt::format("no operation of {} has a parameter \"{}\"", dictionary.name, field));
    std::ranges::stable_sort(paths_, {}, [](const Path& path) { return path.steps.size(); });
}

void ParameterFinder::explore(const dictionary::Type& type, const std::string& field, bool is_wanted, size_t skipped,
                              Path path) {
    if (++explored_ > max_explored) throw InputError("the dictionary's types are too large to search");
    if (std::ranges::count(within_, &type) > 0 || within_.size() > 2 * ber::max_depth) return;  // It contains itself.
    within_.push_back(&type);
    if (type.kind == Kind::choice) {
        for (const dictionary::Field& one : type.fields)
            explore(*one.type, field, is_wanted || one.name == field || one.alias == field, skipped, path);
    } else if (!type.tags.empty()) {
        path.steps.push_back({type.tags[0], skipped});
        explore_content(type, field, is_wanted, path);
    }
    within_.pop_back();
}

void ParameterFinder::explore_content(const dictionary::Type& type, const std::string& field, bool is_wanted,
                                      const Path& path) {
    if (type.kind == Kind::implicit_tag) return explore_content(type.inner(), field, is_wanted, path);
    if (type.kind == Kind::explicit_tag || type.kind == Kind::containing)
        return explore(type.inner(), field, is_wanted, 0, path);
    if (is_wanted) return paths_.push_back(path);
    for (auto one = type.fields.begin(); one != type.fields.end(); ++one) {
        const auto stands_before = [&](const dictionary::Field& other) {
            return !other.optional && other.type->tags == one->type->tags;
        };
        explore(*one->type, field, one->name == field || one->alias == field,
                std::count_if(type.fields.begin(), one, stands_before), path);
    }
}

Bytes ParameterFinder::find(const tcap::Message& message, Bytes octets) const noexcept {
    for (const tcap::Component& component : message.components()) {
        for (const Path& path : paths_) {
            if (component.type != tcap::ComponentType::invoke || !has_code(component, path.operation, octets)) continue;
            Bytes content = component.parameter.in(octets);
            for (const Step& step : path.steps) content = content_of(content, step.tag, step.skipped);
            if (!content.empty()) return content;
        }
    }
    return {};
}

}  // namespace tcaptain::gateway
