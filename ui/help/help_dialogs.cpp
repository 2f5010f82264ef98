#include "ui/help/help_dialogs.h"

#include "models/base/result.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QFile>
#include <QHeaderView>
#include <QPlainTextEdit>

namespace meshdeck::ui {
namespace {

bool isOnAPage(const QObject* object)
{
    for (; object; object = object->parent()) {
        if (qobject_cast<const Page*>(object))
            return true;
    }
    return false;
}

/// Those of a page, or else those of the window that are on no page.
views::Fact shortcutsOf(const QWidget& owner, const QString& title)
{
    views::Fact section{{title}};
    QSet<QString> listed;
    const auto add = [&](const QObject* control, const QKeySequence& keys, QString text) {
        const QString keysText = keys.toString(QKeySequence::NativeText);
        if (keysText.isEmpty() || listed.contains(keysText) || isOnAPage(control) != isOnAPage(&owner))
            return;
        listed << keysText;
        section.children.push_back({{keysText, text.remove("…").trimmed()}});
    };
    for (const QAction* action : owner.findChildren<QAction*>())
        add(action, action->shortcut(), action->text());
    for (const QAbstractButton* control : owner.findChildren<QAbstractButton*>())
        add(control, control->shortcut(), control->text());
    return section;
}

} // namespace

void openAboutDialog(QWidget* parent)
{
    auto* dialog = new Dialog(Text::tr("About Meshdeck"), parent);
    QLabel* logo = label();
    logo->setPixmap(icon("meshdeck").pixmap({48, 48}, parent->devicePixelRatioF()));
    QLabel* version = label(Text::tr("Version %1, with Qt %2").arg(MESHDECK_VERSION, qVersion()));
    version->setObjectName("version");
    version->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* purpose = label(Text::tr("The console for meters, street lights and sensors that speak CSMP."));
    dialog->body().addLayout(row({logo, widgetOf(column({purpose, version}, space::xs)), nullptr}, space::l));
    dialog->body().addWidget(
        paragraph(Text::tr("Meshdeck is free software under the GNU General Public License, version 3 or "
                           "later. It comes with no warranty.")));
    QFile file(":/LICENSE");
    auto* licence = new QPlainTextEdit(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString());
    licence->setObjectName("licence");
    licence->setAccessibleName(Text::tr("Licence"));
    licence->setProperty("role", "code");
    licence->setReadOnly(true);
    dialog->body().addWidget(licence, 1);
    dialog->setButtons({nullptr, dialog->makeCloseButton()});
    dialog->resize(680, 520);
    dialog->open();
}

void openShortcutsDialog(QWidget* window, const QList<Page*>& pages)
{
    std::vector<views::Fact> sections{shortcutsOf(*window, Text::tr("Everywhere"))};
    for (const Page* page : pages) {
        if (views::Fact section = shortcutsOf(*page, page->windowTitle()); !section.children.empty())
            sections.push_back(std::move(section));
    }
    auto* list = new FactView(FactView::Shape::Sections, {{}, {}}, "shortcutList");
    list->header()->resizeSection(0, 200);
    list->setFacts(sections);
    auto* dialog = new Dialog(Text::tr("Keyboard shortcuts"), window);
    dialog->body().addWidget(list, 1);
    dialog->setButtons({nullptr, dialog->makeCloseButton()});
    dialog->resize(620, 640);
    dialog->open();
}

} // namespace meshdeck::ui
