#include "ui/compression/assign_dialog.h"

#include "models/api/inventory.pb.h"
#include "models/views/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {

void confirmRuleChange(api::Client& client, const api::PreviewRuleChange& change, QWidget* parent,
                       const std::function<void()>& then)
{
    client.call(change, parent, [=](const Result<api::PreviewRuleChange::Reply>& preview) {
        if (!preview && preview.error().code == ErrorCode::Unavailable) {
            confirm(parent, Text::tr("Change the rules without a check?"), printable(preview.error().message),
                    Text::tr("Change the rules"), then);
            return;
        }
        if (!preview || preview->affected() == 0) { // A request that is wrong fails again, and says why.
            then();
            return;
        }
        const auto affected = static_cast<int>(preview->affected());
        confirm(parent,
                change.has_edited_set()
                    ? Text::tr("Change the rules that %Ln device(s) use?", nullptr, affected)
                    : Text::tr("%Ln device(s) hold other rules, and will be cut off.", nullptr, affected),
                Text::tr("Meshdeck does not send rules to devices. What they compress with a rule that differs here "
                         "cannot be read until both sides hold the same rules again."),
                Text::tr("Change the rules"), then);
    });
}

void openAssignDialog(api::Client& client, const QString& ruleSet, const std::vector<std::uint64_t>& eids,
                      QWidget* parent)
{
    enum Whom { Default, Matching };
    auto* dialog =
        new FormDialog(eids.empty() ? Text::tr("Assign a rule set")
                                    : Text::tr("Rule set of %Ln device(s)", nullptr, static_cast<int>(eids.size())),
                       Text::tr("Assign"), parent);
    QComboBox* sets = comboBox("ruleSet");
    dialog->form().add(Text::tr("Rule set"), sets);
    client.call(api::ListRuleSets(), dialog, [=](const Result<api::ListRuleSets::Reply>& reply) {
        const api::ListRuleSets::Reply known = reply.value_or(api::ListRuleSets::Reply());
        for (const api::RuleSetSummary& set : known.sets())
            sets->addItem(views::shown(set.name()), toText(set.name()));
        sets->addItem(Text::tr("None"), QString());
        sets->setCurrentIndex(std::max(sets->findData(ruleSet), 0));
    });
    QComboBox* whom = nullptr;
    QLineEdit* filter = nullptr;
    if (eids.empty()) {
        whom = comboBox(
            "whom", {Text::tr("Every device without another set"), Text::tr("The devices that match a filter now")});
        dialog->form().add(Text::tr("For"), whom);
        filter = dialog->addLine("filter", Text::tr("Filter"), {}, "model:SIM-SENSOR");
        filter->setEnabled(false);
        QObject::connect(whom, &QComboBox::currentIndexChanged, filter,
                         [filter](int index) { filter->setEnabled(index == Matching); });
        client.call(api::ListGroups(), dialog, [whom](const Result<api::ListGroups::Reply>& reply) {
            const api::ListGroups::Reply known = reply.value_or(api::ListGroups::Reply());
            for (const api::ConfigGroup& group : known.groups())
                whom->addItem(Text::tr("The group %1").arg(views::shown(group.name())), toText(group.name()));
        });
    }
    dialog->form().addWide(paragraph(Text::tr("The devices must hold the same rules, or what they compress cannot be "
                                              "read. Those that do not compress are not affected.")));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::AssignRuleSet request;
        request.set_name(sets->currentData().toString().toStdString());
        if (!whom)
            request.mutable_devices()->mutable_eids()->Assign(eids.begin(), eids.end());
        else if (whom->currentIndex() == Default)
            request.set_as_default(true);
        else if (whom->currentIndex() == Matching)
            request.mutable_devices()->set_filter(filter->text().toStdString());
        else
            request.set_group(whom->currentData().toString().toStdString());
        api::PreviewRuleChange change;
        *change.mutable_assignment() = request;
        confirmRuleChange(client, change, dialog, [dialog, &client, request] { dialog->send(client, request); });
    });
    dialog->open();
}

} // namespace meshdeck::ui
