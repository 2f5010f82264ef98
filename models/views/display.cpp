#include "models/views/display.h"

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

QString labelsOf(const api::Device& device)
{
    QStringList labels;
    for (const std::string& label : device.labels())
        labels << shown(label);
    return labels.join(", ");
}

} // namespace meshdeck::views
