// On the modules in tests/codec/modules, our octets agree with those of asn1c, an independent compiler.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <regex>

#include "codec/dictionary/value.hpp"
#include "scenarios/library.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test::asn1c {
namespace {

namespace fs = std::filesystem;

/// One value, as a scenario writes it and in the XML that asn1c reads and writes.
struct Example {
    std::string module;
    std::string type;
    std::string written;
    std::string xml;
};

// Sets are in the order of their tags, and no field has its default value, as asn1c writes DER.
const Example examples[] = {
    {"Explicit", "Wrapped", "{plain: 1, replaced: 2, twice: aa, over: bb, far: true, either: {inner: {flag: false}}}",
     "<plain>1</plain><replaced>2</replaced><twice>AA</twice><over>BB</over><far><true/></far>"
     "<either><inner><flag><false/></flag></inner></either>"},
    {"Explicit", "Either", "{inner: {nothing: true}}", "<inner><nothing></nothing></inner>"},
    {"Explicit", "Header", "{version: 1, urgent: true, later: 2}",
     "<version>1</version><urgent><true/></urgent><later>2</later>"},
    {"Implicit", "Replaced", "{plain: 1, kept: 2, either: {number: 3}, imported: {version: 4}, untagged: {number: 5}}",
     "<plain>1</plain><kept>2</kept><either><number>3</number></either><imported><version>4</version></imported>"
     "<untagged><number>5</number></untagged>"},
    {"Implicit", "Composed", "{first: true, version: 1, urgent: false, last: aa}",
     "<first></first><version>1</version><urgent><false/></urgent><last>AA</last>"},
    {"Implicit", "Defaults", "{count: 200, flag: false, colour: green, given: 1}",
     "<count>200</count><flag><false/></flag><colour><green/></colour><given>1</given>"},
    {"Implicit", "Scalars",
     "{small: 0, negative: -129, large: 4294967296, named: high, colour: blue, bits: '101100001', oid: 2.999.16384.0, "
     "octets: ''}",
     "<small>0</small><negative>-129</negative><large>4294967296</large><named>128</named><colour><blue/></colour>"
     "<bits>101100001</bits><oid>2.999.16384.0</oid><octets></octets>"},
    {"Implicit", "Colour", "violet", "<violet/>"},
    {"Implicit", "Strings", "{ia5: a@b, printable: Ab, numeric: '12', visible: a~, utf8: Жé, tagged: x}",
     "<ia5>a@b</ia5><printable>Ab</printable><numeric>12</numeric><visible>a~</visible><utf8>Жé</utf8><tagged>x</"
     "tagged>"},
    {"Implicit", "Unordered", "{first: 1, second: [2, 3], third: {inner: true}}",
     "<first>1</first><second><INTEGER>2</INTEGER><INTEGER>3</INTEGER></second><third><inner><true/></inner></third>"},
    {"Implicit", "Tree", "{label: 1, children: [{label: 2, children: [{label: 3, children: []}]}, {label: 4}]}",
     "<label>1</label><children><Tree><label>2</label><children><Tree><label>3</label><children></children></Tree>"
     "</children></Tree><Tree><label>4</label></Tree></children>"},
    {"Implicit", "Formula", "{sum: {left: {negated: {constant: 1}}, right: {constant: 2}}}",
     "<sum><left><negated><constant>1</constant></negated></left><right><constant>2</constant></right></sum>"},
    {"Implicit", "Instances", "{flag: {label: 1, content: true}, colour: {label: 2, content: green}}",
     "<flag><label>1</label><content><true/></content></flag><colour><label>2</label><content><green/></content></"
     "colour>"},
    {"Automatic", "Numbered", "{second: true, either: {number: 1}, nested: {inner: true, list: [7]}, pick: {two: aa}}",
     "<second><true/></second><either><number>1</number></either>"
     "<nested><inner></inner><list><INTEGER>7</INTEGER></list></nested><pick><two>AA</two></pick>"},
    {"Automatic", "Tagged", "{first: 1, second: 2}", "<first>1</first><second>2</second>"},
    {"Automatic", "Extended", "{root: 1, added: true, grouped: 2, with: aa, newest: true}",
     "<root>1</root><added><true/></added><grouped>2</grouped><with>AA</with><newest></newest>"},
    {"Automatic", "Open-Choice", "{new: true}", "<new><true/></new>"},
    {"Automatic", "Renumbered", "{before: true, one: 1, two: 2, after: false}",
     "<before><true/></before><one>1</one><two>2</two><after><false/></after>"},
    {"Automatic", "Counted", "{order: two}", "<order><two/></order>"},
    {"Automatic", "Counted", "{order: three}", "<order><three/></order>"},
};

// An operation for each example, whose code is its position. asn1c does not get this module.
std::string operations_module() {
    std::string imports;
    std::string operations;
    for (size_t i = 0; i < std::size(examples); ++i) {
        const Example& one = examples[i];
        if (i == 0 || examples[i - 1].type != one.type)
            imports += fmt::format("{} FROM {}-Types\n", one.type, one.module);
        operations += fmt::format("try{0} OPERATION ::= {{ ARGUMENT {1} CODE local:{0} }}\n", i, one.type);
    }
    return fmt::format("Operations DEFINITIONS ::= BEGIN\nIMPORTS {};\n{}END\n", imports, operations);
}

// Builds asn1c's converter between XML and BER in the folder, which holds the modules.
Finished build_converter(const ScratchDir& folder) {
    std::string types;
    for (const Example& one : examples) types += " -pdu=" + one.type;
    const std::string script = "cd \"$0\" && asn1c -fcompound-names" + types +
                               " ./*.asn && cc -w -I. -DASN_PDU_COLLECTION -DPDU=Wrapped ./*.c -o convert";
    return run({"bash", "-c", script, folder.path("")});
}

std::string without_blanks(const std::string& xml) { return std::regex_replace(xml, std::regex("\\s"), ""); }

// Scalars as text, so that a number and its digits in quotes are alike.
text::Yaml as_text(text::Yaml node) {
    node.bare = false;
    for (text::Yaml& item : node.items) item = as_text(item);
    return node;
}

TEST(Asn1c, AgreesWithOurOctetsBothWays) {
    SKIP_WITHOUT_PROGRAM("asn1c");
    const ScratchDir theirs;
    const ScratchDir ours;
    for (const ScratchDir* folder : {&theirs, &ours}) fs::copy(source_dir() / "tests/codec/modules", folder->path(""));
    const Finished built = build_converter(theirs);
    ASSERT_EQ(built.status, 0) << built.err;
    ours.write("operations.asn", operations_module());
    const auto dictionary = scenarios::open_dictionary(text::Yaml::string(ours.path("")), "");

    for (size_t i = 0; i < std::size(examples); ++i) {
        const Example& one = examples[i];
        SCOPED_TRACE(one.type);
        const auto convert = [&](const char* from, const char* to, const std::string& input) {
            const Finished finished =
                run({theirs.path("convert"), "-p", one.type, from, to, theirs.write("input", input)});
            EXPECT_EQ(finished.status, 0) << finished.err;
            return finished.out;
        };
        const dictionary::Operation* operation = find(dictionary->operations, {static_cast<i32>(i)});
        ASSERT_NE(operation, nullptr);
        const text::Yaml written = text::parse_yaml(one.written, one.type);
        const std::string xml = fmt::format("<{0}>{1}</{0}>", one.type, one.xml);

        const Octets sent = constant_octets(to_value(operation->argument, written));
        EXPECT_EQ(without_blanks(convert("-iber", "-oxer", {sent.begin(), sent.end()})), xml);

        const std::string der = convert("-ixer", "-oder", xml);
        const Octets received(der.begin(), der.end());
        EXPECT_EQ(received, sent);
        EXPECT_EQ(to_yaml(as_text(describe(operation->argument, received))), to_yaml(written));
    }
}

}  // namespace
}  // namespace tcaptain::test::asn1c
