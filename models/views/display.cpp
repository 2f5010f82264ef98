#include "models/views/display.h"

#include <QLocale>
#include <QRegularExpression>

namespace meshdeck::views {

QString plainTooltip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString inertCell(const QString& text)
{
    static const QRegularExpression formula(R"(^(?!-?\d+(\.\d+)?\z)\s*[=+\-@"])");
    return formula.match(text).hasMatch() ? '\'' + text : text;
}

QString csvCell(const QString& text)
{
    static const QRegularExpression needsQuotes(R"([,;"\t\r\n])");
    QString cell = inertCell(text);
    return needsQuotes.match(cell).hasMatch() ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

QString stateName(api::Device::State state)
{
    switch (state) {
    case api::Device::REGISTERING: return Text::tr("Registering");
    case api::Device::UP: return Text::tr("Up");
    case api::Device::DOWN: return Text::tr("Down");
    default: return Text::tr("Unheard");
    }
}

QString stateName(const api::Device& device)
{
    return device.retired() ? Text::tr("Retired") : stateName(device.state());
}

QString stateFilter(api::Device::State state)
{
    return "state:" + toText(api::Device::State_Name(state)).toLower();
}

QString exactFilter(const QString& field, const std::string& value)
{
    static const QRegularExpression needsQuotes(R"([\s,"])");
    QString text = toText(value);
    if (needsQuotes.match(text).hasMatch())
        text = '"' + text.replace('"', "\"\"") + '"';
    return field + '=' + text;
}

QString etxText(std::int64_t reported)
{
    constexpr double oneTransmission = 128;              // RFC 6551 §4.3.2
    if (static_cast<double>(reported) < oneTransmission) // Then the device has another scale.
        return QString::number(reported);
    return QString("%1 (%2×)")
        .arg(QLocale().toString(static_cast<qlonglong>(reported)),
             QLocale().toString(static_cast<double>(reported) / oneTransmission, 'f', 1));
}

QString etxExplanation()
{
    return Text::tr("The transmissions that a packet is expected to need. RPL counts 128 for each; some devices have "
                    "another scale.");
}

QString labelsOf(const api::Device& device)
{
    QStringList labels;
    for (const std::string& label : device.labels())
        labels << shown(label);
    return labels.join(", ");
}

} // namespace meshdeck::views
