#pragma once

#include "models/base/result.h"

#include <optional>
#include <string>
#include <vector>

namespace meshdeck::coap {

/// A web link, as in CoRE link-format (RFC 6690).
struct Link {
    struct Attribute {
        std::string name; ///< In lower case.
        std::optional<std::string> value;
        bool isQuoted = false;
        bool operator==(const Attribute&) const = default;
    };

    std::string target;
    std::vector<Attribute> attributes;

    /// The first of that name.
    [[nodiscard]] const Attribute* find(std::string_view name) const;
    [[nodiscard]] std::string_view valueOf(std::string_view name) const;
    bool operator==(const Link&) const = default;
};

/// White space between the parts, and a comma or semicolon too many, are let pass. An error names the byte.
Result<std::vector<Link>> parseLinks(std::string_view text);

struct FlawedLinks {
    std::vector<Link> links;
    QString flaw; ///< The first; empty if there is none.
};

/// For showing them. After a flaw it keeps the link as far as that was read, and goes on at the next.
FlawedLinks parseLinksDespiteFlaws(std::string_view text);
/// With a comma before it, unless `text` is empty.
void appendLink(std::string& text, const Link& link);
/// As they are written, without the first semicolon.
std::string attributesOf(const Link& link);
bool isAttributeName(std::string_view name);

/// One `name=pattern` of a query (RFC 6690 §4.1).
struct LinkFilter {
    std::string name;
    std::string pattern; ///< Without the star.
    bool isPrefix = false;

    /// A name alone asks for any value, or none.
    static LinkFilter parse(std::string_view argument);
    /// Whether an attribute's value is a list, of which one word must match.
    static bool holdsWords(std::string_view name);

    [[nodiscard]] bool accepts(std::string_view value) const
    {
        return isPrefix ? value.starts_with(pattern) : value == pattern;
    }
    [[nodiscard]] bool matches(const Link& link) const;
    auto operator<=>(const LinkFilter&) const = default;
};

/// The words of a list, or else the whole value.
std::vector<std::string_view> wordsOf(const Link::Attribute& attribute);

} // namespace meshdeck::coap
