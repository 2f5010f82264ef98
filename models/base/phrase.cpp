#include "models/base/phrase.h"

#include "models/base/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QTranslator>

#include <memory>

namespace meshdeck {
namespace {

/// Of a value and of the whole. It also bounds what a nested phrase from the network can grow to.
constexpr qsizetype maxPhraseLength = 2000;

QString textOfValue(const Phrase::Value& value)
{
    if (const auto* count = std::get_if<Phrase::Count>(&value))
        return formatCount(count->number);
    if (const auto* time = std::get_if<Instant>(&value))
        return formatAbsolute(*time);
    if (const auto* inner = std::get_if<std::shared_ptr<const Phrase>>(&value))
        return (*inner)->toString();
    return std::get<QString>(value);
}

std::vector<std::unique_ptr<QTranslator>> loadTranslators()
{
    std::vector<std::unique_ptr<QTranslator>> translators;
    for (const QFileInfo& file : QDir(":/translations").entryInfoList(QDir::Files)) {
        auto translator = std::make_unique<QTranslator>();
        if (translator->load(file.filePath()))
            translators.push_back(std::move(translator));
    }
    return translators;
}

} // namespace

Phrase Text::phrase(const char* pattern, const char* /*comment*/, int plural)
{
    return {pattern, plural};
}

Phrase Phrase::verbatim(const QString& text)
{
    return text.isEmpty() ? Phrase() : Phrase{"%1"}.arg(text);
}

Phrase Phrase::join(const std::vector<Phrase>& parts, const std::string& separator)
{
    Phrase whole;
    for (const Phrase& part : parts) {
        if (!whole.isEmpty())
            whole.pattern += separator;
        whole.append(part);
        whole.pattern += '%' + std::to_string(whole.values.size());
    }
    return whole;
}

void Phrase::append(const QString& text)
{
    values.emplace_back(text.left(maxPhraseLength));
}

void Phrase::append(const Phrase& phrase)
{
    values.emplace_back(std::make_shared<const Phrase>(phrase));
}

void Phrase::append(Count count)
{
    values.emplace_back(count);
}

void Phrase::append(Instant time)
{
    values.emplace_back(time);
}

QString Phrase::toString() const
{
    QStringList texts;
    for (const Value& value : values)
        texts << textOfValue(value);

    const QString translated = QCoreApplication::translate("Text", pattern.c_str(), nullptr, plural);
    QString result;
    for (qsizetype at = 0; at < translated.size() && result.size() < maxPhraseLength; ++at) {
        const bool isMarker = translated[at] == '%' && at + 1 < translated.size();
        const int number = isMarker ? translated[at + 1].digitValue() : 0;
        if (number >= 1 && number <= texts.size()) {
            result += texts[number - 1];
            ++at;
        } else {
            result += translated[at];
        }
    }
    return result.left(maxPhraseLength).trimmed();
}

QStringList translationsOf(const std::string& pattern)
{
    static const auto translators = loadTranslators();
    static const QRegularExpression marker("%(\\d|L?n)");
    QStringList texts{toText(pattern)};
    for (const auto& translator : translators) {
        texts << translator->translate("Text", pattern.c_str(), nullptr, 1);
        texts << translator->translate("Text", pattern.c_str(), nullptr, 2);
    }
    texts.removeDuplicates();
    return texts.replaceInStrings(marker, QString());
}

} // namespace meshdeck
