#include "ui/chart/pin_dialog.h"

#include "models/views/field_catalog.h"
#include "models/views/panel_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

#include "models/base/text.h"
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>

namespace meshdeck::ui {
namespace {

void openPinDialog(api::Client& client, api::Panel panel, QWidget* parent)
{
    static constexpr QLatin1StringView lastPinned("dashboards/pinned");
    auto* dialog = new FormDialog(Text::tr("Pin to a dashboard"), Text::tr("Pin"), parent);
    QComboBox* dashboards = comboBox("dashboard");
    dashboards->setEditable(true);
    dashboards->setInsertPolicy(QComboBox::NoInsert);
    dashboards->setCurrentText(QSettings().value(lastPinned, Text::tr("Pinned")).toString());
    dialog->form().add(Text::tr("Dashboard"), dashboards, Text::tr("A new name makes a new one."));
    QLineEdit* title = dialog->addLine("title", Text::tr("Title"), toText(panel.title()),
                                       views::panelTitle(panel, views::FieldCatalog::of(client).fields()));
    client.call(api::ListDashboards(), dialog, [dashboards](const Result<api::ListDashboards::Reply>& reply) {
        if (!reply)
            return;
        const QString typed = dashboards->currentText();
        for (const api::Dashboard& dashboard : reply->dashboards())
            dashboards->addItem(views::dashboardTitle(dashboard.name()), toText(dashboard.name()));
        dashboards->setCurrentText(typed);
    });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client, panel = std::move(panel)] {
        const int known = dashboards->findText(dashboards->currentText());
        api::PinPanel request;
        request.set_dashboard(
            (known < 0 ? dashboards->currentText() : dashboards->itemData(known).toString()).toStdString());
        *request.mutable_panel() = panel;
        request.mutable_panel()->set_title(title->text().trimmed().toStdString());
        QSettings().setValue(lastPinned, dashboards->currentText());
        dialog->send(client, request);
    });
    dashboards->setFocus();
    dialog->open();
}

} // namespace

QAction* offerPin(TimeChart& chart, api::Client& client, std::function<api::Panel()> describe)
{
    QAction* pin = makeAction(
        &chart, "pinChart", "pin", Text::tr("Pin to a dashboard…"),
        [&chart, &client, describe = std::move(describe)] { openPinDialog(client, describe(), chart.window()); });
    chart.addTool(pin);
    return pin;
}

} // namespace meshdeck::ui
