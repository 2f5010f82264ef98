#include "ui/firmware/wizard/edit_plan_dialog.h"

#include "models/base/text.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/form_dialog.h"

#include <QLineEdit>
#include <QTabWidget>

namespace meshdeck::ui {

void openEditPlanDialog(api::Client& client, const api::Rollout& rollout, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Edit the plan of rollout %1").arg(rollout.id()), Text::tr("Apply"), parent);
    dialog->setMinimumWidth(780);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), toText(rollout.plan().name()));
    auto* tabs = new QTabWidget;
    const std::vector steps{makeDeliveryStep(), makeWavesStep(), makeActivationStep()};
    for (WizardStep* step : steps) {
        step->read(rollout.plan());
        step->lockFixedParts();
        step->hideHeading();
        tabs->addTab(step, step->windowTitle());
    }
    dialog->form().addWide(tabs);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client, id = rollout.id()] {
        const auto plan = planOf(steps);
        if (!plan) {
            dialog->showError(plan.error().message);
            return;
        }
        api::ControlRollout request;
        request.set_id(id);
        request.set_action(api::ControlRollout::EDIT);
        *request.mutable_plan() = *plan;
        request.mutable_plan()->set_name(name->text().trimmed().toStdString());
        dialog->send(client, request);
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
