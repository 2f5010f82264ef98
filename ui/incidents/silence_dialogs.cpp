#include "ui/incidents/silence_dialogs.h"

#include "models/api/shift_topics.h"
#include "models/base/calendar.h"
#include "models/base/eid_filter.h"
#include "models/views/incident_format.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include "ui/widgets/week_grid.h"
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

/// Says how many devices the filter in the field matches.
void followCount(api::Client& client, QLineEdit* filter, QLabel* count)
{
    const auto request = [filter] {
        api::ListDevices made;
        made.set_filter(filter->text().toStdString());
        return made;
    };
    views::LiveQuery* query = views::LiveQuery::start<api::ListDevices>(
        client, {}, count, request,
        [count](const api::ListDevices& asked, const Result<api::ListDevices::Reply>& reply) {
            const bool isKnown = reply && !asked.filter().empty();
            count->setText(isKnown
                               ? Text::tr("Events of %Ln device(s) are still recorded, and nobody is notified of them.",
                                          nullptr, static_cast<int>(reply->matching()))
                               : QString());
        });
    QObject::connect(filter, &QLineEdit::textChanged, query, &views::LiveQuery::refresh);
}

FormDialog* makeSilenceDialog(api::Client& client, const QString& filter, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Silence planned work"), Text::tr("Silence"), parent);
    QLineEdit* devices = dialog->addLine("filter", Text::tr("Filter"), filter, "pan:101 label:north");
    QLineEdit* reason = dialog->addLine("reason", Text::tr("Reason"));
    QLineEdit* from = dialog->addLine("from", Text::tr("From"), {}, Text::tr("Now, or such as 2027-03-01 02:00"));
    QLineEdit* until = dialog->addLine("until", Text::tr("Until"), "+4h", Text::tr("With a window it may have no end"));
    QLineEdit* window =
        dialog->addLine("window", Text::tr("Window"), {}, Text::tr("Always, or such as Tue 02:00-04:00"));
    addCalendarAction(from);
    addCalendarAction(until);
    dialog->form().addWide(new WeekGrid(window, "windowGrid"));
    QLabel* count = paragraph();
    count->setObjectName("covered");
    dialog->form().addWide(count);
    followCount(client, devices, count);

    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::AddSilence request;
        api::Silence& silence = *request.mutable_silence();
        silence.set_filter(devices->text().toStdString());
        silence.set_reason(reason->text().toStdString());
        silence.set_window(window->text().toStdString());
        silence.set_zone(QTimeZone::systemTimeZoneId().toStdString());
        for (const auto& [field, set] :
             {std::pair(from, &api::Silence::set_from_ms), {until, &api::Silence::set_until_ms}}) {
            if (field->text().trimmed().isEmpty())
                continue;
            const auto time = parseAnyTime(field->text(), QTimeZone::systemTimeZone(), wallClock());
            if (!time) {
                dialog->showError(time.error().message);
                return;
            }
            (silence.*set)(unixMillis(*time));
        }
        dialog->send(client, request);
    });
    (filter.isEmpty() ? devices : reason)->setFocus();
    return dialog;
}

} // namespace

void openSilenceDialog(api::Client& client, const QString& filter, QWidget* parent)
{
    makeSilenceDialog(client, filter, parent)->open();
}

void openSilenceDialog(api::Client& client, const std::vector<std::uint64_t>& eids, QWidget* parent)
{
    FormDialog* dialog = makeSilenceDialog(client, eidFilter(eids), parent);
    if (std::ssize(eids) > mostEidsInFilter)
        dialog->showError(Text::tr("A silence can name at most %1 devices. Write a filter that describes the selected "
                                   "ones, such as by their PAN, group or label.")
                              .arg(mostEidsInFilter));
    dialog->open();
}

void openSilenceList(api::Client& client, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Silences"), Text::tr("Add a silence…"), parent);
    dialog->callCancelClose();
    auto* list = new FactView(FactView::Shape::Table, views::silenceColumns(), "silenceList");
    list->setMinimumWidth(860);
    list->setPlaceholder(Text::tr("There is no silence. One keeps planned work from raising alarms."));
    QPushButton* end = button(Text::tr("End this silence"), "endSilence");
    dialog->form().addWide(list);
    dialog->form().addWide(widgetOf(row({end, nullptr})));

    views::LiveQuery::start<api::ListSilences>(client, {api::topic::silences, 200ms, 5s}, dialog,
                                               [list, end](const api::ListSilences::Reply& reply) {
                                                   std::vector<views::Fact> rows;
                                                   for (const api::Silence& silence : reply.silences())
                                                       rows.push_back(views::silenceRow(silence, wallClock()));
                                                   list->setFacts(rows);
                                                   if (!list->currentIndex().isValid() && !rows.empty())
                                                       list->choose(list->model()->index(0, 0));
                                                   end->setEnabled(!rows.empty());
                                               });
    QObject::connect(dialog, &FormDialog::submitted, dialog,
                     [dialog, &client] { openSilenceDialog(client, QString(), dialog); });
    QObject::connect(end, &QPushButton::clicked, dialog, [dialog, list, &client] {
        api::RemoveSilence request;
        request.set_id(list->currentIndex().siblingAtColumn(0).data().toUInt());
        dialog->sendAndStay(client, request);
    });
    dialog->open();
}

} // namespace meshdeck::ui
