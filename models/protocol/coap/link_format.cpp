#include "models/protocol/coap/link_format.h"

#include <algorithm>

namespace meshdeck::coap {

namespace {

bool isBlank(char letter)
{
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
}

bool isControl(char letter)
{
    return static_cast<unsigned char>(letter) < 0x20 || letter == 0x7F;
}

bool isNameLetter(char letter)
{
    return (letter >= '0' && letter <= '9') || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z') ||
           std::string_view("!#$&+-.^_`|~*").find(letter) != std::string_view::npos;
}

bool isBareLetter(char letter)
{
    return !isControl(letter) && letter != ' ' && letter != '"' && letter != ',' && letter != ';' && letter != '\\';
}

std::string lowered(std::string_view name)
{
    std::string lower(name);
    for (char& letter : lower)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 0x20) : letter;
    return lower;
}

bool isUtf8(std::string_view text)
{
    return QByteArrayView(text.data(), std::ssize(text)).isValidUtf8();
}

class LinkReader {
public:
    explicit LinkReader(std::string_view text) : m_text(text)
    {
        while (m_text.ends_with('\0')) // Devices send the end of a C string.
            m_text.remove_suffix(1);
    }

    FlawedLinks read(bool goesOnAfterFlaw)
    {
        FlawedLinks found;
        for (skipBlanks(); !atEnd(); skipBlanks()) {
            if (take(','))
                continue;
            const std::size_t start = m_at;
            const Result<> added = readLink(found.links);
            if (added)
                continue;
            if (found.flaw.isEmpty())
                found.flaw = added.error().message;
            if (!goesOnAfterFlaw)
                break;
            m_at = std::min(m_text.find('<', std::max(m_at, start + 1)), m_text.size());
        }
        return found;
    }

private:
    Result<> readLink(std::vector<Link>& links)
    {
        if (!take('<'))
            return expected(Text::tr("“<”"));
        const std::string_view target = takeWhile(
            [](char letter) { return letter != '>' && letter != '<' && letter != ' ' && !isControl(letter); });
        if (!take('>'))
            return expected(Text::tr("“>”"));
        Link& link = links.emplace_back(Link{std::string(target)});
        for (skipBlanks(); take(';'); skipBlanks()) {
            if (Result<> added = readAttribute(link); !added)
                return added;
        }
        if (!atEnd() && !take(','))
            return expected(Text::tr("“;” or “,”"));
        return {};
    }

    Result<> readAttribute(Link& link)
    {
        skipBlanks();
        const std::string_view name = takeWhile(isNameLetter);
        if (name.empty())
            return atEnd() || m_text[m_at] == ',' || m_text[m_at] == ';' ? Result<>()
                                                                         : expected(Text::tr("an attribute's name"));
        Link::Attribute& attribute = link.attributes.emplace_back(Link::Attribute{lowered(name)});
        skipBlanks();
        if (!take('='))
            return {};
        skipBlanks();
        attribute.isQuoted = take('"');
        std::string& value = attribute.value.emplace(attribute.isQuoted ? "" : takeWhile(isBareLetter));
        while (attribute.isQuoted && !take('"')) {
            take('\\');
            if (atEnd())
                return expected(Text::tr("the closing quote"));
            value += m_text[m_at++];
        }
        return {};
    }

    [[nodiscard]] bool atEnd() const { return m_at == m_text.size(); }
    void skipBlanks() { takeWhile(isBlank); }

    bool take(char letter)
    {
        const bool isThere = !atEnd() && m_text[m_at] == letter;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    std::string_view takeWhile(bool (*fits)(char))
    {
        const std::size_t start = m_at;
        while (!atEnd() && fits(m_text[m_at]))
            ++m_at;
        return m_text.substr(start, m_at - start);
    }

    [[nodiscard]] tl::unexpected<Error> expected(const QString& what) const
    {
        return fail(Text::tr("The link-format lacks %1 at byte %2.").arg(what).arg(m_at + 1));
    }

    std::string_view m_text;
    std::size_t m_at = 0;
};

} // namespace

const Link::Attribute* Link::find(std::string_view name) const
{
    const auto found = std::ranges::find(attributes, name, &Attribute::name);
    return found == attributes.end() ? nullptr : &*found;
}

std::string_view Link::valueOf(std::string_view name) const
{
    const Attribute* attribute = find(name);
    return attribute && attribute->value ? *attribute->value : std::string_view();
}

Result<std::vector<Link>> parseLinks(std::string_view text)
{
    if (!isUtf8(text))
        return fail(Text::tr("The link-format is not UTF-8."));
    FlawedLinks read = LinkReader(text).read(false);
    if (!read.flaw.isEmpty())
        return fail(read.flaw);
    return std::move(read.links);
}

FlawedLinks parseLinksDespiteFlaws(std::string_view text)
{
    if (isUtf8(text))
        return LinkReader(text).read(true);
    const std::string mended = QString::fromUtf8(text.data(), std::ssize(text)).toStdString();
    return {LinkReader(mended).read(true).links, Text::tr("The link-format is not UTF-8.")};
}

void appendLink(std::string& text, const Link& link)
{
    text.append(text.empty() ? "<" : ",<").append(link.target).push_back('>');
    for (const auto& [name, value, isQuoted] : link.attributes) {
        text.append(";").append(name);
        if (!value)
            continue;
        if (!isQuoted && !value->empty() && std::ranges::all_of(*value, isBareLetter)) {
            text.append("=").append(*value);
            continue;
        }
        text += "=\"";
        for (const char letter : *value) {
            if (letter == '"' || letter == '\\' || isControl(letter))
                text += '\\';
            text += letter;
        }
        text += '"';
    }
}

std::string attributesOf(const Link& link)
{
    std::string text;
    appendLink(text, {{}, link.attributes});
    return text.erase(0, std::string_view("<>;").size());
}

bool isAttributeName(std::string_view name)
{
    return !name.empty() && std::ranges::all_of(name, isNameLetter);
}

LinkFilter LinkFilter::parse(std::string_view argument)
{
    const std::size_t equals = argument.find('=');
    const std::string_view pattern = equals == std::string_view::npos ? "*" : argument.substr(equals + 1);
    const bool isPrefix = pattern.ends_with('*');
    return {lowered(argument.substr(0, equals)), std::string(pattern.substr(0, pattern.size() - (isPrefix ? 1 : 0))),
            isPrefix};
}

bool LinkFilter::holdsWords(std::string_view name)
{
    return name == "rt" || name == "if" || name == "rel" || name == "rev" || name == "ct";
}

bool LinkFilter::matches(const Link& link) const
{
    if (name == "href")
        return accepts(link.target);
    return std::ranges::any_of(link.attributes, [this](const Link::Attribute& attribute) {
        if (attribute.name != name)
            return false;
        if (!attribute.value || !holdsWords(name))
            return accepts(attribute.value ? *attribute.value : std::string_view());
        return std::ranges::any_of(wordsOf(attribute), [this](std::string_view word) { return accepts(word); });
    });
}

std::vector<std::string_view> wordsOf(const Link::Attribute& attribute)
{
    std::string_view rest = attribute.value ? *attribute.value : std::string_view();
    std::vector<std::string_view> words;
    for (std::size_t end = rest.find(' '); end != std::string_view::npos && LinkFilter::holdsWords(attribute.name);
         end = rest.find(' ')) {
        if (end > 0)
            words.push_back(rest.substr(0, end));
        rest.remove_prefix(end + 1);
    }
    if (!rest.empty() || words.empty())
        words.push_back(rest);
    return words;
}

} // namespace meshdeck::coap
