#include "models/base/pasted_hex.h"

#include "models/base/text.h"

#include <QRegularExpression>

namespace meshdeck {

Result<Bytes> parsePastedHex(const QString& text)
{
    static const QRegularExpression between(R"([\s:,-]+|\\x|\b0[xX])");
    Bytes bytes;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        const auto part = fromHex(word.toStdString());
        if (!part)
            return fail(Text::tr("“%1” is not pairs of hex digits.").arg(printable(word.left(40))));
        append(bytes, *part);
    }
    return bytes;
}

} // namespace meshdeck
