// A file that appears whole or not at all.
#pragma once

#include <string>
#include <string_view>

namespace tcaptain::text {

/// Writes beside the file and renames at `commit`. Standard output ("-"), pipes and devices are written directly.
/// Every method throws InputError.
class OutputFile {
public:
    explicit OutputFile(const std::string& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    /// Unbuffered. False once the reader of a pipe has gone, as `head` does.
    bool write(std::string_view text);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::string name_;
    std::string target_;
    std::string temporary_;
    int descriptor_ = -1;
};

}  // namespace tcaptain::text
