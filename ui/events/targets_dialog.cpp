#include "ui/events/targets_dialog.h"

#include "models/api/shift_topics.h"
#include "models/views/incident_format.h"
#include "models/views/live_query.h"
#include "ui/events/notifier.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

QComboBox* severityChoice(const char* name, api::Event::Severity chosen)
{
    QComboBox* choice = comboBox(name, {Text::tr("Warnings and worse"), Text::tr("Only critical alarms")});
    choice->setCurrentIndex(chosen == api::Event::CRITICAL ? 1 : 0);
    choice->setAccessibleName(Text::tr("Severity"));
    return choice;
}

api::Event::Severity severityIn(const QComboBox& choice)
{
    return choice.currentIndex() == 1 ? api::Event::CRITICAL : api::Event::WARNING;
}

/// These take effect at once, and are kept for this user on this machine.
QWidget* makeDesktopRow(Notifier& notifier, FormDialog& dialog)
{
    QComboBox* severity = severityChoice("desktopSeverity", Notifier::severity());
    QLineEdit* filter = lineEdit("desktopFilter", Notifier::filter(), Text::tr("All devices, or a filter"));
    filter->setAccessibleName(Text::tr("Filter"));
    QPushButton* test = button(Text::tr("Test"), "testDesktop");
    const auto choose = [&notifier, severity, filter] { notifier.choose(severityIn(*severity), filter->text()); };
    QObject::connect(severity, &QComboBox::currentIndexChanged, &dialog, choose);
    QObject::connect(filter, &QLineEdit::editingFinished, &dialog, choose);
    QObject::connect(test, &QPushButton::clicked, &dialog,
                     [&notifier] { Q_EMIT notifier.notified(Text::tr("This is a test.")); });
    QObject::connect(&notifier, &Notifier::failed, &dialog, &FormDialog::showError);
    return widgetOf(row({severity, filter, test}));
}

} // namespace

void openTargetsDialog(api::Client& client, Notifier& notifier, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Notifications"), Text::tr("Save the target"), parent);
    auto* list = new FactView(FactView::Shape::Table, views::targetColumns(), "targetList");
    list->setMinimumWidth(720);
    list->setPlaceholder(Text::tr("Alarms are sent nowhere yet. The mail server is set on the Settings page."));
    QPushButton* test = button(Text::tr("Test this target"), "testTarget");
    QPushButton* remove = button(Text::tr("Remove this target"), "removeTarget");
    QLabel* outcome = label({}, "muted");
    outcome->setObjectName("tested");
    dialog->form().add(Text::tr("This desktop"), makeDesktopRow(notifier, *dialog));
    dialog->form().addWide(list);
    dialog->form().addWide(widgetOf(row({test, remove, outcome, nullptr})));
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), {}, Text::tr("Night shift"));
    QLineEdit* address =
        dialog->addLine("address", Text::tr("Address"), {}, Text::tr("A URL, or email addresses between commas"));
    QComboBox* severity = severityChoice("severity", api::Event::WARNING);
    dialog->form().add(Text::tr("Severity"), severity);
    QLineEdit* filter = dialog->addLine("filter", Text::tr("Filter"), {}, Text::tr("All devices, or a filter"));

    views::LiveQuery::start<api::ListTargets>(
        client, {api::topic::notifications, 300ms}, dialog, [=](const api::ListTargets::Reply& reply) {
            std::vector<views::Fact> rows;
            std::ranges::transform(reply.targets(), std::back_inserter(rows), views::targetRow);
            list->setFacts(rows);
            if (!list->currentIndex().isValid() && !rows.empty())
                list->choose(list->model()->index(0, 0));
            test->setEnabled(!rows.empty());
            remove->setEnabled(!rows.empty());
        });
    const auto chosenName = [list] { return list->currentIndex().siblingAtColumn(0).data().toString().toStdString(); };
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveTarget request;
        api::Target& target = *request.mutable_target();
        target.set_name(name->text().toStdString());
        target.set_kind(address->text().contains("://") ? api::Target::WEBHOOK : api::Target::EMAIL);
        target.set_address(address->text().trimmed().toStdString());
        target.set_severity(severityIn(*severity));
        target.set_filter(filter->text().toStdString());
        dialog->sendAndStay(client, request);
    });
    QObject::connect(test, &QPushButton::clicked, dialog, [=, &client] {
        api::TestTarget request;
        request.set_name(chosenName());
        outcome->setText(Text::tr("Sending…"));
        dialog->sendAndStay(client, request, [outcome](bool isTaken) {
            outcome->setText(isTaken ? Text::tr("The test message was taken.") : QString());
        });
    });
    QObject::connect(remove, &QPushButton::clicked, dialog, [=, &client] {
        api::RemoveTarget request;
        request.set_name(chosenName());
        dialog->sendAndStay(client, request);
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
