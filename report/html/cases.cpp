#include "report/html/cases.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "report/html/parts.hpp"
#include "report/markup.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::html {
namespace {

using namespace phrases;

std::string escaped(const Json& text) { return escape_markup(words(text)); }

std::string lines_of(const Json& text) { return std::string(text::trim(text.get_ref<const std::string&>())); }

Colour colour_of(const Json& one) {
    const Json& verdict = one.at("verdict");
    if (verdict == "pass") return Colour::green;
    if (verdict == "fail") return Colour::red;
    return verdict == "skipped" ? Colour::grey : Colour::amber;
}

// Each row of the chart is a drawing of its own, so that a message can open between two rows with no script.
class Sequence {
public:
    explicit Sequence(const Json& roles) : roles_(roles) {
        for (size_t role = 0; role < roles.size(); ++role)
            lifelines_ += fmt::format(R"(<line class="life" x1="{0:.1f}%" x2="{0:.1f}%" y2="100%"/>)", place(role));
    }

    [[nodiscard]] std::string heads() const {
        std::string markup = "<div class=\"roles\">";
        for (const Json& role : roles_) {
            markup += fmt::format("<div><b>{}</b>{}</div>", escaped(role.at("name")),
                                  role.at("tester") == true ? "tester" : "under test");
        }
        return markup + "</div>\n";
    }

    [[nodiscard]] std::string message(const Json& message, bool at_fault) const {
        const double from = place_of(message.at("from_role"));
        const double to = place_of(message.at("to_role"));
        const Colour colour = at_fault ? Colour::red : message.at("from") == "tester" ? Colour::grey : Colour::blue;
        return fmt::format(
            R"(<details class="{0}{1}"><summary><svg aria-hidden="true">{2}<line x1="{3:.1f}%" x2="{4:.1f}%" )"
            R"(y1="100%" y2="100%"/><svg x="{4:.1f}%" y="100%"><path d="M{5} -4L0 0L{5} 4"/></svg></svg>)"
            R"(<small>{6}</small><span style="margin:0 {7:.1f}% 0 {8:.1f}%">{9}</span></summary>{10}</details>)"
            "\n",
            class_of(colour), at_fault ? " fault" : "", lifelines_, from, to, to > from ? -9 : 9,
            seconds(message.at("time_ms"), 1e-3), 100 - std::max(from, to), std::min(from, to),
            escaped(message.at("outline")),
            preformatted(fmt::format("{} to {}\n{}\n\n{}", words(message.at("from_role")), words(message.at("to_role")),
                                     lines_of(message.at("decoded")), words(message.at("hex")))));
    }

    [[nodiscard]] std::string gap(const std::string& note) const {
        return fmt::format(R"(<div class="{}"><svg aria-hidden="true">{}</svg><span>{}</span></div>)"
                           "\n",
                           note.empty() ? "gap" : "gap red fault", lifelines_, escape_markup(note));
    }

private:
    /// In per cent of the width.
    [[nodiscard]] double place(size_t role) const { return 100 * (double(role) + 0.5) / double(roles_.size()); }

    [[nodiscard]] double place_of(const Json& name) const {
        for (size_t role = 0; role < roles_.size(); ++role) {
            if (roles_[role].at("name") == name) return place(role);
        }
        return 0;
    }

    const Json& roles_;
    std::string lifelines_;
};

std::string chart(const Json& one) {
    const Json& messages = one.at("messages");
    if (messages.empty()) return {};
    const Sequence sequence(one.at("roles"));
    const Json& failed_at = one.at("failed_at");
    const bool came = !one.at("received").is_null();
    std::string markup = sequence.heads();
    for (size_t i = 0; i <= messages.size(); ++i) {
        if (failed_at == i && !came) markup += sequence.gap("missing: " + words(one.at("step")));
        if (i < messages.size()) markup += sequence.message(messages[i], failed_at == i && came);
    }
    return "<div class=\"sequence\">" + markup + sequence.gap("") + "</div>\n";
}

std::string notes(const Json& one) {
    std::string markup;
    for (const auto& [key, label] : {std::pair("expected", "Expected"), {"received", "Received"}}) {
        if (!one.at(key).is_null()) markup += fmt::format("<h4>{}</h4>{}", label, preformatted(lines_of(one.at(key))));
    }
    if (!one.at("not_observed").empty()) {
        markup += "<h4>Not observed</h4><ul>";
        for (const Json& check : one.at("not_observed")) markup += "<li>" + escaped(check) + "</li>";
        markup += "</ul>\n";
    }
    if (!one.at("reading").is_null()) markup += "<h4>Reading</h4>" + paragraph(words(one.at("reading")));
    return markup;
}

// Files of a user's may share an ID, so a case's anchor is its place in the run.
std::string article(const Json& one, size_t number) {
    return fmt::format(R"(<article id="case-{}"><h3><span class="{}">{}</span> {}: {}</h3>)"
                       "\n{}<div class=\"beside\"><div>{}</div><div>{}</div></div></article>\n",
                       number, class_of(colour_of(one)), escaped(one.at("verdict")), escaped(one.at("id")),
                       escaped(one.at("title")), paragraph(words(one.at("reason"))), chart(one), notes(one));
}

std::string row(const Json& one, size_t number) {
    const size_t unobserved = one.at("not_observed").size();
    std::string note = words(one.at("reason"));
    if (note.empty() && unobserved > 0) note = fmt::format("{} not observed", unobserved);
    return fmt::format(R"(<tr><td><a href="#case-{}">{}</a></td><td class="{}">{}</td>)"
                       R"(<td class="words">{}</td><td class="words">{}</td></tr>)"
                       "\n",
                       number, escaped(one.at("id")), class_of(colour_of(one)), escaped(one.at("verdict")),
                       escaped(one.at("title")), escape_markup(note));
}

std::string table(const std::string& rows) {
    if (rows.empty()) return {};
    return "<div class=\"scrolls\"><table class=\"cases\"><thead><tr><th>Case</th><th>Verdict</th><th>Title</th>"
           "<th>Note</th></tr></thead><tbody>\n" +
           rows + "</tbody></table></div>\n";
}

}  // namespace

std::string case_sections(const Json& result) {
    std::string wrong;
    std::string all;
    std::string articles;
    size_t number = 0;
    for (const Json& one : result.at("cases")) {
        const std::string line = row(one, ++number);
        all += line;
        if (one.at("verdict") != "pass" && one.at("verdict") != "skipped") wrong += line;
        articles += article(one, number);
    }
    return section("wrong", "Failed or inconclusive", "", table(wrong)) + section("cases", "Cases", "", table(all)) +
           section("charts", "Case by case",
                   "Click a message to see it decoded. What is not observed cannot be seen on the wire, and was not "
                   "checked. A reading says how an erratum or a gap in the sheet was taken.",
                   articles);
}

}  // namespace tcaptain::report::html
