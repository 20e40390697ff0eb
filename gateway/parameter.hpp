// Finds a parameter of an invoke by its name in a dictionary, without the dictionary.
#pragma once

#include "codec/dictionary/dictionary.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::gateway {

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept;

class ParameterFinder {
public:
    ParameterFinder() = default;
    /// Throws InputError when no operation has a field of that name.
    ParameterFinder(const dictionary::Dictionary& dictionary, const std::string& field);

    /// Its content, in the first invoke that has it; empty when none does.
    [[nodiscard]] Bytes find(const tcap::Message& message, Bytes octets) const noexcept;

private:
    struct Step {
        ber::Tag tag;
        size_t skipped;  ///< Earlier elements with the same tag.
    };
    struct Path {
        dictionary::Code operation;
        std::vector<Step> steps;
    };

    void explore(const dictionary::Type& type, const std::string& field, bool is_wanted, size_t skipped, Path path);
    void explore_content(const dictionary::Type& type, const std::string& field, bool is_wanted, const Path& path);

    std::vector<Path> paths_;
    size_t explored_ = 0;
    std::vector<const dictionary::Type*> within_;  ///< While exploring.
};

}  // namespace tcaptain::gateway
