#include "ui/reports/schedules_dialog.h"

#include "models/api/shift_topics.h"
#include "models/views/incident_format.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTimeZone>

namespace meshdeck::ui {

void openSchedulesDialog(api::Client& client, const api::GetAvailability& report, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Reports by email"), Text::tr("Schedule this report"), parent);
    auto* list = new FactView(FactView::Shape::Table, views::scheduleColumns(), "scheduleList");
    list->setMinimumWidth(720);
    list->setPlaceholder(Text::tr("No report is scheduled. The mail server is set on the Settings page."));
    QPushButton* remove = button(Text::tr("Remove this report"), "removeSchedule");
    dialog->form().addWide(list);
    dialog->form().addWide(widgetOf(row({remove, nullptr})));
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), {}, Text::tr("Weekly availability"));
    QLineEdit* to = dialog->addLine("to", Text::tr("Recipients"), {}, "operations@example.org");
    QComboBox* every = comboBox("every", {Text::tr("Day"), Text::tr("Week"), Text::tr("Month")});
    every->setCurrentIndex(api::ReportSchedule::WEEK);
    dialog->form().add(Text::tr("Period"), every);
    QCheckBox* sendNow = checkBox("sendNow", Text::tr("Also send the last whole period's report"));
    dialog->form().add({}, sendNow);

    views::LiveQuery::start<api::ListReportSchedules>(
        client, {api::topic::notifications, 200ms}, dialog,
        [list, remove](const api::ListReportSchedules::Reply& reply) {
            std::vector<views::Fact> rows;
            std::ranges::transform(reply.schedules(), std::back_inserter(rows), views::scheduleRow);
            list->setFacts(rows);
            remove->setEnabled(!rows.empty());
        });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveReportSchedule request;
        request.set_send_now(sendNow->isChecked());
        api::ReportSchedule& schedule = *request.mutable_schedule();
        schedule.set_name(name->text().toStdString());
        schedule.set_to(to->text().toStdString());
        schedule.set_every(static_cast<api::ReportSchedule::Every>(every->currentIndex()));
        schedule.set_by(report.by());
        schedule.set_filter(report.filter());
        schedule.set_zone(QTimeZone::systemTimeZoneId().toStdString());
        dialog->send(client, request);
    });
    QObject::connect(remove, &QPushButton::clicked, dialog, [dialog, list, &client] {
        api::RemoveReportSchedule request;
        request.set_name(list->currentIndex().siblingAtColumn(0).data().toString().toStdString());
        dialog->sendAndStay(client, request);
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
