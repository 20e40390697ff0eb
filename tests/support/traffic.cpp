#include "tests/support/traffic.hpp"

#include <nlohmann/json.hpp>
#include <sstream>

#include "codec/text/values.hpp"

namespace tcaptain::test {

// A retransmission would show a message twice in the capture.
Command load(const Command& arguments) {
    return tcaptain(Command{"load"} + arguments +
                    Command{"--quiet", "--timeout", "60s", "--connect-timeout", "60s", "--set", "sctp.rto_min=20s"});
}

Json result_of(const Command& command) {
    const Finished finished = run(command + Command{"--json", "-"});
    EXPECT_EQ(finished.status, 0) << finished.err;
    return Json::parse(finished.out);
}

std::string refusal_of(const Command& command) {
    const Finished finished = run(command);
    EXPECT_EQ(finished.status, 2) << finished.out << finished.err;
    return finished.err;
}

Fields dissect(const std::string& capture, const Values& fields, const Command& options) {
    const Values names = fields + Values{"sctp.checksum.status", "ip.checksum.status", "_ws.expert", "_ws.malformed"};
    Command command{"tshark", "-r", capture, "-o", "sctp.checksum:CRC-32C", "-o", "ip.check_checksum:TRUE", "-Tfields"};
    for (const std::string& name : names) command.push_back("-e" + name);
    const Finished finished = run(command + options);
    EXPECT_EQ(finished.status, 0) << finished.err;
    Fields found;
    std::istringstream lines(finished.out);
    for (std::string line; std::getline(lines, line);) {
        const Values cells = text::split(line, '\t');
        for (size_t i = 0; i < names.size(); ++i) {
            if (cells.at(i).empty()) continue;
            for (const std::string& value : text::split(cells[i], ',')) found[names[i]].push_back(value);
        }
    }
    const std::set<std::string> good{"1"};
    EXPECT_EQ(distinct(found["sctp.checksum.status"]), good);
    EXPECT_EQ(distinct(found["ip.checksum.status"]), good);
    EXPECT_THAT(found["_ws.expert"], testing::IsEmpty());
    EXPECT_THAT(found["_ws.malformed"], testing::IsEmpty());
    return found;
}

}  // namespace tcaptain::test
