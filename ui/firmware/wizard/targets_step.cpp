#include "models/api/devices.pb.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/image_list.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRadioButton>

namespace meshdeck::ui {

namespace {

class TargetsStep final : public WizardStep {
public:
    TargetsStep(api::Client& client, const ImageList* images, std::vector<std::uint64_t> selection)
        : WizardStep(Text::tr("Targets"),
                     Text::tr("Devices that do not need the image, or cannot take it, are left out.")),
          m_images(images), m_selection(std::move(selection)),
          m_bySelection(radioButton(
              "bySelection", Text::tr("The %Ln selected device(s)", nullptr, static_cast<int>(m_selection.size()))))
    {
        QRadioButton* byFilter = radioButton("byFilter", Text::tr("A filter"));
        auto* form = new Form;
        form->addWide(m_bySelection);
        for (const auto& [option, editor] : {std::pair<QWidget*, QWidget*>(m_byGroup, m_group), {byFilter, m_filter}}) {
            form->addWidget(option, form->rowCount(), 0);
            form->addWidget(editor, form->rowCount() - 1, 1, 1, 2);
        }
        form->addWide(m_later);
        form->addWide(m_counts);
        form->setRowStretch(form->rowCount() - 1, 1);
        setContent(form, true);
        m_bySelection->setHidden(m_selection.empty());
        connect(m_bySelection, &QRadioButton::toggled, m_later, &QWidget::setDisabled);
        if (m_selection.empty())
            byFilter->setChecked(true);
        else
            m_bySelection->setChecked(true);
        connect(m_filter, &QLineEdit::textEdited, byFilter, &QRadioButton::click);
        connect(m_group, &QComboBox::activated, m_byGroup, &QRadioButton::click);
        client.call(api::GetGroupSizes(), this, [this](const Result<api::GetGroupSizes::Reply>& reply) {
            if (reply)
                showGroups(*reply);
        });
    }

    void read(const api::RolloutPlan& plan) override
    {
        m_filter->setText(toText(plan.filter()));
        m_later->setChecked(plan.take_later());
    }

    Result<> write(api::RolloutPlan& plan) const override
    {
        if (m_bySelection->isChecked()) {
            plan.mutable_eids()->Assign(m_selection.begin(), m_selection.end());
            return {};
        }
        plan.set_filter((m_byGroup->isChecked() ? m_group->currentData().toString() : m_filter->text()).toStdString());
        plan.set_take_later(m_later->isChecked());
        return m_byGroup->isChecked() && m_group->count() == 0 ? fail(Text::tr("There is no group yet.")) : Result<>();
    }

    void showPreview(const api::PreviewRollout::Reply& preview) override
    {
        m_counts->setFacts(views::factsOf(preview.targets(), m_images->chosen() ? *m_images->chosen() : api::Image()));
    }

private:
    void showGroups(const api::GetGroupSizes::Reply& reply)
    {
        const std::map<std::string, QString> kinds{
            {"group", Text::tr("Group %1")}, {"label", Text::tr("Label %1")}, {"pan", Text::tr("PAN %1")}};
        for (const api::GetGroupSizes::Group& group : reply.groups()) {
            if (const auto kind = kinds.find(group.field()); kind != kinds.end())
                m_group->addItem(kind->second.arg(views::shown(group.value())) + " · " +
                                     Text::tr("%Ln device(s)", nullptr, static_cast<int>(group.devices())),
                                 views::exactFilter(toText(group.field()), group.value()));
        }
    }

    const ImageList* m_images;
    std::vector<std::uint64_t> m_selection;
    QRadioButton* m_bySelection;
    QRadioButton* m_byGroup = radioButton("byGroup", Text::tr("A group"));
    QComboBox* m_group = comboBox("group");
    QLineEdit* m_filter = lineEdit("filter", {}, Text::tr("Every device; or such as label:north firmware<6.9"));
    QCheckBox* m_later = checkBox("takeLater", Text::tr("Also take in devices that match later"));
    FactView* m_counts =
        new FactView(FactView::Shape::Table, {Text::tr("Targets"), Text::tr("Devices"), {}}, "targetCounts");
};

} // namespace

WizardStep* makeTargetsStep(api::Client& client, const ImageList* images, std::vector<std::uint64_t> selection)
{
    return new TargetsStep(client, images, std::move(selection));
}

} // namespace meshdeck::ui
