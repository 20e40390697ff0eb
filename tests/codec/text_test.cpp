#include <gmock/gmock.h>

#include "codec/text/document.hpp"
#include "codec/text/output.hpp"
#include "tests/codec/vectors.hpp"

namespace tcaptain::test {
namespace {

using namespace std::chrono_literals;
using namespace std::string_literals;
using testing::HasSubstr;

TEST(Values, NumbersAsPeopleTypeThem) {
    EXPECT_EQ(text::parse_integer(" 010 ", 0, 99), 10);
    EXPECT_EQ(text::parse_integer("0x1F", 0, 99), 31);
    EXPECT_EQ(text::parse_integer("-128", -128, 127), -128);
    for (const char* wrong : {"", "100", "1.5", "0x", "0x-5", "9999999999999999999999", "5 6"}) {
        EXPECT_THROW(text::parse_integer(wrong, -9, 99), InputError) << wrong;
    }
    EXPECT_EQ(text::parse_quantity("2.5k"), 2500);
    EXPECT_EQ(text::parse_count("100,000", 0, 1'000'000), 100'000U);
    EXPECT_EQ(text::parse_count("1.1M", 0, 2'000'000), 1'100'000U);
    for (const char* wrong : {"", "-1", "1,5k", "nan", "inf", "1x", "k", "1e308G"})
        EXPECT_THROW(text::parse_quantity(wrong), InputError) << wrong;
    EXPECT_THROW(text::parse_count("1.5", 0, 9), InputError);
    EXPECT_DOUBLE_EQ(text::parse_fraction("0.1%"), 0.001);
    EXPECT_THROW(text::parse_fraction("101%"), InputError);
}

TEST(Values, DurationsNeedAUnit) {
    EXPECT_EQ(text::parse_duration("250us"), 250us);
    EXPECT_EQ(text::parse_duration("1.5 s"), 1500ms);
    EXPECT_EQ(text::parse_duration("1h30m"), 90min);
    for (const char* wrong : {"", "5", "-1s", "s", "5 parsecs", "1e30d"})
        EXPECT_THROW(text::parse_duration(wrong), InputError) << wrong;
    EXPECT_EQ(text::format_duration(1250us), "1.25 ms");
    EXPECT_EQ(text::format_duration(999'600ns), "1.00 ms");
    EXPECT_EQ(text::format_count(1'234'567), "1,234,567");
}

TEST(Values, HexAsToolsCopyIt) {
    for (const char* written : {"0aff", "0A:FF", "0x0a, 0xff", " 0a\nff "})
        EXPECT_EQ(text::parse_hex(written), (Octets{10, 255}));
    EXPECT_THAT(refusal([] { text::parse_hex("0af"); }), HasSubstr("odd number"));
    EXPECT_THAT(refusal([] { text::parse_hex("0g"); }), HasSubstr("character 2"));
}

TEST(Values, PointCodes) {
    EXPECT_EQ(number(text::parse_point_code("2-1-3", NetworkVariant::itu)), 2U * 2048 + 8 + 3);
    EXPECT_EQ(number(text::parse_point_code("1-2-3", NetworkVariant::ansi)), 0x010203U);
    EXPECT_THROW(text::parse_point_code("16384", NetworkVariant::itu), InputError);
    EXPECT_THROW(text::parse_point_code("8-0-0", NetworkVariant::itu), InputError);
}

TEST(Values, AMisspeltWordDrawsASuggestion) {
    EXPECT_THAT(text::unknown("operation", "initalDP", {"connect", "initialDP"}),
                HasSubstr("did you mean \"initialDP\""));
}

TEST(Yaml, FilesFromAnyEditorReadAlike) {
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char latin : "a: 007\r\nb: \xE9\r\n"s) {
        little += {latin, '\0'};
        big += {'\0', latin};
    }
    const ScratchDir scratch;
    for (const std::string& content : {"a: 007\nb: é"s,
                                       "\xEF\xBB\xBF"
                                       "a: 007\r\nb: é\r\n"s,
                                       "a: 007\rb: \xE9\r"s, little, big, little.substr(2)}) {
        const text::Yaml root = text::read_yaml_file(scratch.write("file.yaml", content));
        EXPECT_EQ(root.at("a").text, "007");
        EXPECT_EQ(root.at("b").text, "é");
        EXPECT_EQ(root.at("b").place.line, 2);
    }
    EXPECT_THAT(refusal([&] { text::read_yaml_file(scratch.write("binary", "\xD4\xC3\xB2\xA1\x02\0\x04"s)); }),
                HasSubstr("not a text file"));
    EXPECT_THAT(refusal([&] { text::read_yaml_file(scratch.path("absent")); }), HasSubstr("absent: No such file"));
    EXPECT_THAT(refusal([&] { text::read_yaml_file(scratch.write("big", std::string(5 << 20, '#'))); }),
                HasSubstr("4 MiB"));
}

std::string yaml_refusal(const std::string& content) {
    return refusal([&] { text::parse_yaml(content, "f.yaml"); });
}

TEST(Yaml, ErrorsNameTheFileAndLine) {
    EXPECT_EQ(yaml_refusal("a: 1\nb: 2\na: 3\n"), "f.yaml:3: \"a\" is given twice");
    EXPECT_THAT(yaml_refusal("a:\n\tb: 1\n"), HasSubstr("f.yaml:2: "));
    EXPECT_THAT(yaml_refusal("a: 1\n---\nb: 2\n"), HasSubstr("second document"));
    EXPECT_EQ(yaml_refusal("# nothing\n"), "f.yaml: the file is empty");
    EXPECT_THAT(yaml_refusal(","), HasSubstr("not valid YAML"));
}

TEST(Yaml, AliasesWorkButCannotExplode) {
    const text::Yaml root = text::parse_yaml("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "f.yaml");
    EXPECT_EQ(root.at("b").at("p").text, "1");
    EXPECT_EQ(root.at("b").at("q").text, "3");

    std::string bomb = "k0: &a0 [x, x]\n";
    for (int i = 1; i < 40; ++i) {
        const std::string previous = "*a" + std::to_string(i - 1);
        bomb.append("k" + std::to_string(i))
            .append(": &a" + std::to_string(i))
            .append(" [" + previous)
            .append(", " + previous + "]\n");
    }
    EXPECT_THAT(yaml_refusal(bomb), HasSubstr("once aliases are expanded"));
    EXPECT_THAT(yaml_refusal("a: &x [*x]"), HasSubstr("refers to the value that holds it"));
    EXPECT_THAT(yaml_refusal(std::string(300, '[') + std::string(300, ']')), HasSubstr("nested more than 64"));
    EXPECT_THAT(yaml_refusal(std::string(100'000, '[')), HasSubstr("f.yaml:1: "));
}

TEST(Yaml, WrittenTextReadsBackUnchanged) {
    for (const char* value : {"007", "", "null", "~", "a: b", "a, b", "*101#", " padded ", "two\nlines", "'\"\\", "€£",
                              "- x", "{", "a #b", "?", "a?b"}) {
        const text::Yaml inner = text::Yaml::map("key", text::Yaml::string(value));
        EXPECT_EQ(text::parse_yaml(text::to_yaml(inner), "").at("key").scalar(), value);
        EXPECT_EQ(text::parse_yaml(text::to_yaml(text::Yaml::map("flow", inner)), "").at("flow").at("key").scalar(),
                  value);
    }
    EXPECT_EQ(text::to_yaml(text::Yaml::map("imsi", text::Yaml::string("00101"))), "imsi: \"00101\"\n");
}

TEST(OutputFile, AppearsWholeOrNotAtAll) {
    const ScratchDir scratch;
    const std::string path = scratch.write("out", "old");
    text::OutputFile(path).write("abandoned");
    EXPECT_EQ(read_file(path), "old");

    std::filesystem::create_symlink(path, scratch.path("link"));
    text::OutputFile output(scratch.path("link"));
    output.write("new");
    EXPECT_EQ(read_file(path), "old");
    output.commit();
    EXPECT_EQ(read_file(path), "new");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path("")), {}), 2);
    EXPECT_THAT(refusal([&] { text::OutputFile(scratch.path("no/folder")).commit(); }),
                HasSubstr("no/folder: No such file"));
}

}  // namespace
}  // namespace tcaptain::test
