#include "ui/shell/palette_entries.h"

#include "models/api/phrases.h"
#include "models/views/display.h"
#include "models/views/pan_format.h"
#include "ui/help/manual.h"
#include "ui/help/manual_window.h"

#include <QMenu>
#include <QPointer>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

/// An ellipsis promises a dialog, so such an action does nothing unseen.
bool opensDialog(const QString& text)
{
    return text.endsWith("…");
}

/// The page's own count, as do those of menus that are shut, and those of a part that is hidden do not.
bool isOffered(const QAction& action, const Page& page)
{
    if (!action.isEnabled() || !action.isVisible() || action.menu() || action.isCheckable())
        return false;
    return std::ranges::any_of(action.associatedObjects(), [&](const QObject* holder) {
        const auto* widget = qobject_cast<const QWidget*>(holder);
        return widget && (widget == &page || qobject_cast<const QMenu*>(widget) || widget->isVisibleTo(&page));
    });
}

/// Of the page in view also those that act at once, unless they belong to a row: their title does not say which.
bool isOffered(const QPushButton& control, const Page& page)
{
    if (control.window() != page.window() || !control.isVisibleTo(&page) || !control.isEnabled())
        return false;
    if (opensDialog(control.text()) || control.menu())
        return true;
    for (const QWidget* holder = &control; holder != &page; holder = holder->parentWidget()) {
        if (holder->inherits("QAbstractItemView"))
            return false;
    }
    return page.isVisible();
}

void addActionsOf(Page& page, Navigator& navigator, PaletteEntries& entries)
{
    QSet<QString> titles;
    const auto add = [&](const QString& text, const std::function<void()>& run) {
        const QString title = QString(text).replace("&&", "&").trimmed();
        if (title.isEmpty() || titles.contains(title))
            return;
        titles << title;
        entries.push_back({title, page.windowTitle(), {}, [&page, &navigator, run] {
                               Q_EMIT navigator.showPage(page.objectName());
                               run();
                           }});
    };
    for (const QPointer<QPushButton> control : page.findChildren<QPushButton*>()) {
        if (isOffered(*control, page))
            add(control->text(), [control] {
                if (control)
                    control->click();
            });
    }
    for (const QPointer<QAction> action : page.findChildren<QAction*>()) {
        const bool isWanted = opensDialog(action->text()) || (page.isVisible() && !action->objectName().isEmpty());
        if (isWanted && isOffered(*action, page))
            add(action->text(), [action] {
                if (action)
                    action->trigger();
            });
    }
}

} // namespace

PaletteEntries consoleEntries(QWidget& window, const QList<Page*>& pages, Navigator& navigator)
{
    PaletteEntries entries;
    for (const Page* page : pages)
        entries.push_back({page->windowTitle(), Text::tr("Page"), page->objectName(),
                           [&navigator, name = page->objectName()] { Q_EMIT navigator.showPage(name); }});
    QList<Page*> visibleFirst = pages;
    std::ranges::stable_partition(visibleFirst, &QWidget::isVisible);
    for (Page* page : std::as_const(visibleFirst))
        addActionsOf(*page, navigator, entries);
    for (QAction* action : window.actions()) {
        if (action->isEnabled() && action->objectName() != "openPalette")
            entries.push_back({action->text(), "Meshdeck", {}, [action] { action->trigger(); }});
    }
    return entries;
}

PaletteEntries manualEntries(QWidget& window)
{
    PaletteEntries entries;
    for (const ManualEntry& page : manualContents())
        entries.push_back(
            {page.title, Text::tr("Manual"), {}, [&window, file = page.file] { showManual(&window, file); }});
    return entries;
}

PaletteEntries entriesOf(const api::DescribeSettings::Reply& reply, Navigator& navigator)
{
    PaletteEntries entries;
    for (const api::DescribeSettings::Declaration& setting : reply.settings()) {
        const QString name = toText(setting.name());
        entries.push_back(
            {api::toString(setting.label()), Text::tr("Setting · %1").arg(api::toString(setting.section())),
             name + ' ' + api::toString(setting.help()), [&navigator, name] { Q_EMIT navigator.showSetting(name); }});
    }
    entries.push_back({Text::tr("Theme"), Text::tr("Setting · %1").arg(Text::tr("This console")),
                       Text::tr("Light") + ' ' + Text::tr("Dark"),
                       [&navigator] { Q_EMIT navigator.showSetting("theme"); }});
    entries.push_back({Text::tr("Language"), Text::tr("Setting · %1").arg(Text::tr("This console")), "language",
                       [&navigator] { Q_EMIT navigator.showSetting("language"); }});
    return entries;
}

PaletteEntries entriesOf(const api::ListPans::Reply& reply, Navigator& navigator)
{
    PaletteEntries entries;
    for (const api::Pan& pan : reply.pans())
        entries.push_back({Text::tr("PAN %1").arg(views::panTitle(pan)), "PAN", QString::number(pan.pan()),
                           [&navigator, number = pan.id()] { Q_EMIT navigator.showPan(number); }});
    return entries;
}

PaletteEntries entriesOf(const api::ListDevices::Reply& reply, Navigator& navigator)
{
    PaletteEntries entries;
    for (const api::Device& device : reply.devices()) {
        const QString eid = toText(device.eid());
        entries.push_back({device.name().empty() ? eid : views::shown(device.name()) + " · " + eid,
                           Text::tr("Device · %1").arg(views::stateName(device)),
                           {},
                           [&navigator, eid] { Q_EMIT navigator.showDevices("eid:" + eid); }});
    }
    return entries;
}

PaletteMatches matching(const PaletteEntries& entries, const QString& text)
{
    const QStringList words = text.split(' ', Qt::SkipEmptyParts);
    const auto hasWords = [&](const QString& haystack) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return haystack.contains(word, Qt::CaseInsensitive); });
    };
    PaletteMatches found;
    for (const PaletteEntry& entry : entries) {
        if (hasWords(entry.title))
            found.byTitle.push_back(entry);
        else if (hasWords(entry.title + ' ' + entry.kind + ' ' + entry.keywords))
            found.byKeywords.push_back(entry);
    }
    std::ranges::stable_partition(found.byTitle, [&](const PaletteEntry& entry) {
        return entry.title.startsWith(text.trimmed(), Qt::CaseInsensitive);
    });
    return found;
}

} // namespace meshdeck::ui
