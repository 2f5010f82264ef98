#include "ui/events/rules_dialog.h"

#include "models/api/topics.h"
#include "models/api/watch.pb.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include <QLineEdit>

namespace meshdeck::ui {

void openRulesDialog(api::Client& client, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Threshold alarms"), Text::tr("Save the rule"), parent);
    auto* list = new FactView(FactView::Shape::Table, {Text::tr("Rule"), Text::tr("Filter")}, "rules");
    QPushButton* remove = button(Text::tr("Remove this rule"), "removeRule");
    dialog->form().addWide(paragraph(
        Text::tr("A device raises an alarm when two reports in a row match a rule, and clears it when two do not.")));
    dialog->form().addWide(list);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), {}, Text::tr("Weak signal"));
    QLineEdit* filter = dialog->addLine("filter", Text::tr("Filter"), {}, "rssi<-90 label:north");
    dialog->form().add({}, widgetOf(row({remove, nullptr})));

    QObject::connect(list->selectionModel(), &QItemSelectionModel::currentRowChanged, dialog,
                     [name, filter](const QModelIndex& current) {
                         name->setText(current.siblingAtColumn(0).data().toString());
                         filter->setText(current.siblingAtColumn(1).data().toString());
                     });
    views::LiveQuery::start<api::ListAlarmRules>(
        client, {api::topic::events, 500ms}, dialog, [list](const api::ListAlarmRules::Reply& reply) {
            std::vector<views::Fact> rows;
            for (const api::AlarmRule& rule : reply.rules())
                rows.push_back({{views::shown(rule.name()), views::shown(rule.filter())}});
            list->setFacts(rows);
        });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveAlarmRule request;
        request.mutable_rule()->set_name(name->text().toStdString());
        request.mutable_rule()->set_filter(filter->text().toStdString());
        dialog->send(client, request);
    });
    QObject::connect(remove, &QPushButton::clicked, dialog, [=, &client] {
        api::RemoveAlarmRule request;
        request.set_name(name->text().toStdString());
        client.call(request, dialog,
                    [dialog](const auto& reply) { dialog->showError(reply ? QString() : reply.error().message); });
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
