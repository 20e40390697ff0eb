// docs/installing.md
#include <gmock/gmock.h>
#include <unistd.h>

#include "codec/simd.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

namespace fs = std::filesystem;
using testing::ContainsRegex;
using testing::HasSubstr;

TEST(Version, GivesTheReleaseDpdkAndTheVectorPath) {
    for (const Simd simd : supported_simd()) {
        const std::string path(name(simd));
        EXPECT_THAT(run(Command{"env", "TCAPTAIN_SIMD=" + path} + tcaptain({"--version"})).out,
                    ContainsRegex("^tcaptain [0-9.]+\nDPDK [0-9.]+\nvector path: " + path + "\n$"));
    }
}

TEST(ManualPage, IsSetWithoutAWarning) {
    SKIP_WITHOUT_PROGRAM("man");
    const ScratchDir folder;
    const Finished page = run({"man", "--warnings", "-l", folder.write("tcaptain.1", run(tcaptain({"man"})).out)});
    EXPECT_EQ(page.err, "");
    for (const char* words : {"load SCENARIO...", "--rate RATE", "gateway CONFIG", "'p99<5ms'", "EXIT STATUS"})
        EXPECT_THAT(page.out, HasSubstr(words));
}

std::string completions(const Command& words) {
    constexpr const char* script = R"(source <("$1" completion); COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _tcaptain; echo -n "${COMPREPLY[*]}")";
    return run(Command{"bash", "-c", script, "bash"} + tcaptain(words)).out;
}

TEST(Completion, OffersCommandsOptionsAndNames) {
    EXPECT_EQ(completions({"ca"}), "capacity");
    EXPECT_EQ(completions({"load", "camel"}), "camel-call camel-gprs camel-prepaid camel-sms");
    EXPECT_EQ(completions({"load", "sri-sm", "--dur"}), "--duration");
    EXPECT_EQ(completions({"serve", "win-h"}), "win-hlr");
    EXPECT_EQ(completions({"conform", "ydt"}), "ydt1152 ydt1307");
    EXPECT_EQ(completions({"load", "--json", "s"}), "") << "a file name follows";
}

TEST(Package, HoldsEverythingAndRunsFromAnyFolderAsAnyUser) {
    SKIP_WITHOUT_PROGRAM("dh");
    const ScratchDir folder;
    const Finished made = run({source_dir() / "tools/package", build_dir()});
    ASSERT_EQ(made.status, 0) << made.err;
    const std::string package = made.out.substr(0, made.out.find('\n'));
    EXPECT_THAT(run({"dpkg-deb", "--field", package, "Depends"}).out, ContainsRegex("librte-net-memif[0-9]+"));
    ASSERT_EQ(run({"dpkg-deb", "--extract", package, folder.path("")}).status, 0);
    for (const char* file : {"usr/share/man/man1/tcaptain.1.gz", "usr/share/bash-completion/completions/tcaptain",
                             "usr/share/doc/tcaptain/examples/gateway.yaml", "usr/share/doc/tcaptain/docs/limits.md",
                             "lib/systemd/system/tcaptain-gateway.service"})
        EXPECT_TRUE(fs::exists(folder.path(file))) << file;
    const Command as_nobody{"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--reset-env"};
    const Finished finished =
        run((getuid() == 0 ? as_nobody : Command{}) +
            Command{"env", "--chdir=/", folder.path("usr/bin/tcaptain"), "load", "sri-sm", "--count", "10"});
    EXPECT_EQ(finished.status, 0) << finished.err;
}

}  // namespace
}  // namespace tcaptain::test
