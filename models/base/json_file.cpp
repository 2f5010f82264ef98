#include "models/base/json_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

namespace meshdeck {

Result<QJsonValue> parseJsonFile(const QByteArray& content)
{
    auto encoding = QStringConverter::encodingForData(content);
    if (!encoding && content.size() >= 2 && content.first(2).count('\0') == 1)
        encoding = content[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(
        encoding.value_or(content.isValidUtf8() ? QStringConverter::Utf8 : QStringConverter::Latin1));
    const QByteArray utf8 = QString(decoder(content)).toUtf8();
    if (utf8.trimmed().isEmpty())
        return fail(Text::tr("The file is empty."));

    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error == QJsonParseError::NoError)
        return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
    // Qt's offset is past the character that it stumbled over.
    const QString before =
        QString::fromUtf8(utf8.left(std::max(error.offset - 1, 0))).replace("\r\n", "\n").replace('\r', '\n');
    return fail(Text::tr("Line %1, column %2: this is not JSON (%3).")
                    .arg(before.count('\n') + 1)
                    .arg(before.size() - before.lastIndexOf('\n'))
                    .arg(error.error == QJsonParseError::MissingValueSeparator ? Text::tr("a comma is missing")
                                                                               : error.errorString()));
}

} // namespace meshdeck
