#include "ui/widgets/theme.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QEvent>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>

namespace meshdeck::ui {
namespace {

// clang-format off
const Colors lightColors{0xF4F5F8, 0xFFFFFF, 0xEEF0F4, 0xE2E5EB, 0xCCD2DC, 0x1B2330, 0x5E6A7C,
                             0x1F5AD8, 0x2563EB, 0x1D52C6, 0xE4EDFD, 0xFDEBE7,
                             0x0B8A74, 0xB97C00, 0xCF3A22, 0x7D899B};
const Colors darkColors{0x11151C, 0x191F29, 0x232B37, 0x28303D, 0x3A4455, 0xE3E8F0, 0x95A1B4,
                            0x7EAAFF, 0x2F6BEF, 0x4680F7, 0x1F3050, 0x3D211E,
                            0x35C4A6, 0xF0B73F, 0xFF7A63, 0x7D899B};
// clang-format on

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(const Colors& c)
{
    QPalette palette(c.surface, c.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText,
                            QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.muted);
    }
    palette.setColor(QPalette::Base, c.surface);
    palette.setColor(QPalette::ToolTipBase, c.surface);
    palette.setColor(QPalette::PlaceholderText, c.muted);
    palette.setColor(QPalette::Highlight, c.selection);
    palette.setColor(QPalette::Link, c.accent);
    return palette;
}

/// Fusion, except that the wheel scrolls the page under a drop-down or a number, and never changes it unnoticed.
class ConsoleStyle final : public QProxyStyle {
public:
    ConsoleStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override
    {
        QProxyStyle::polish(widget);
        if (qobject_cast<QComboBox*>(widget) || qobject_cast<QAbstractSpinBox*>(widget)) {
            widget->setFocusPolicy(Qt::StrongFocus);
            widget->installEventFilter(this);
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel)
            return QProxyStyle::eventFilter(watched, event);
        event->ignore();
        return true;
    }
};

QString styleSheetOf(const Colors& c)
{
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::map<QString, QColor> names{{"window", c.window},   {"surface", c.surface},     {"hover", c.hover},
                                          {"border", c.border},   {"outline", c.outline},     {"text", c.text},
                                          {"muted", c.muted},     {"accent", c.accent},       {"primary", c.primary},
                                          {"pressed", c.pressed}, {"selection", c.selection}, {"alert", c.alert},
                                          {"down", c.down}};
    for (const auto& [name, color] : names)
        sheet.replace('@' + name, color.name());
    return sheet;
}

} // namespace

const Colors& colors()
{
    return isDarkTheme() ? darkColors : lightColors;
}

const Colors& colorsOf(Theme theme)
{
    return theme == Theme::Dark ? darkColors : lightColors;
}

bool isDarkTheme()
{
    return isDark(QApplication::palette());
}

void applyTheme(Theme theme)
{
    // Qt 6.4 cannot tell the desktop's colour scheme, but its first palette shows it.
    static const bool desktopIsDark = [] {
        const bool dark = isDark(QApplication::palette());
        QApplication::setStyle(new ConsoleStyle);
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily("Inter"))
            font.setFamily("Inter");
        font.setPixelSize(13);
        QApplication::setFont(font);
        return dark;
    }();
    const Colors& chosen = theme == Theme::Dark || (theme == Theme::System && desktopIsDark) ? darkColors : lightColors;
    QApplication::setPalette(paletteOf(chosen));
    qApp->setStyleSheet(styleSheetOf(chosen));
}

Theme savedTheme()
{
    const QString name = QSettings().value("theme").toString();
    if (name == "light")
        return Theme::Light;
    return name == "dark" ? Theme::Dark : Theme::System;
}

void saveTheme(Theme theme)
{
    QSettings().setValue("theme", std::array{"system", "light", "dark"}[static_cast<std::size_t>(theme)]);
}

} // namespace meshdeck::ui
