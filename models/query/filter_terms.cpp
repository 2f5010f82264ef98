#include "models/query/filter_terms.h"

#include <QRegularExpression>

namespace meshdeck::query {
namespace {

/// Reads `field:` or `field<=` at the position. Hex digits before a colon begin an address or EID, not a field.
void readField(const QString& text, qsizetype& position, Term& term)
{
    static const QRegularExpression head(R"(\G(?![a-f]{1,4}:)([a-z_]+|(?:prop|field)\.[^\s:=<>"]+)(:|=|<=|>=|<|>))",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QHash<QString, Comparison> comparisons{{":", Comparison::Matches}, {"=", Comparison::Equal},
                                                        {"<", Comparison::Less},    {"<=", Comparison::LessOrEqual},
                                                        {">", Comparison::Greater}, {">=", Comparison::GreaterOrEqual}};
    if (const QRegularExpressionMatch match = head.match(text, position); match.hasMatch()) {
        term.field = match.captured(1).toLower();
        term.comparison = comparisons[match.captured(2)];
        position = match.capturedEnd();
    }
}

Result<> readValues(const QString& text, qsizetype& position, Term& term)
{
    bool quoted = false;
    term.values << QString();
    for (; position < text.size() && (quoted || !text[position].isSpace()); ++position) {
        const QChar character = text[position];
        if (quoted && QStringView(text).sliced(position).startsWith(u"\"\""))
            term.values.last() += text[position++];
        else if (character == '"')
            quoted = !quoted;
        else if (character == ',' && !quoted)
            term.values << QString();
        else
            term.values.last() += character;
    }
    if (quoted)
        return fail(Text::tr("A quotation mark is not closed."));
    term.values.removeAll(QString());
    return {};
}

} // namespace

Result<std::vector<Term>> splitFilter(const QString& text)
{
    if (text.size() > maxFilterLength)
        return fail(ErrorCode::Limit, Text::tr("The filter is longer than %1 characters.").arg(maxFilterLength));
    std::vector<Term> terms;
    for (qsizetype position = 0; position < text.size();) {
        if (text[position].isSpace()) {
            ++position;
            continue;
        }
        const qsizetype start = position;
        Term term{.negated = text[position] == '-'};
        position += term.negated ? 1 : 0;
        readField(text, position, term);
        if (const auto read = readValues(text, position, term); !read)
            return fail(read);
        term.text = text.mid(start, position - start);
        if (term.values.isEmpty())
            return fail(Text::tr("“%1” needs a value after it.").arg(term.text));
        terms.push_back(std::move(term));
    }
    return terms;
}

} // namespace meshdeck::query
