#include "models/views/display.h"
#include "models/views/profile_format.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"

#include <QLineEdit>

namespace meshdeck::ui {

namespace {

class ReviewStep final : public WizardStep {
public:
    ReviewStep() : WizardStep(Text::tr("Review"), Text::tr("Nothing has been sent yet."))
    {
        auto* form = new Form;
        form->add(Text::tr("Name"), m_name);
        form->addWide(m_facts);
        form->setRowStretch(form->rowCount() - 1, 1);
        setContent(form, true);
    }

    void read(const api::RolloutPlan& plan) override { m_name->setText(toText(plan.name())); }

    Result<> write(api::RolloutPlan& plan) const override
    {
        plan.set_name(m_name->text().trimmed().toStdString());
        return {};
    }

    void showPreview(const api::PreviewRollout::Reply& preview) override
    {
        m_name->setPlaceholderText(views::shown(preview.plan().name()));
        const api::Image& image = preview.image();
        m_facts->setFacts(
            {{{Text::tr("Image")},
              {},
              {{{Text::tr("Version"), views::shown(image.version())}},
               {{Text::tr("Hardware"), views::shown(image.hardware())}},
               {{Text::tr("File"), QString("%1 · %2").arg(views::shown(image.file_name()), views::shortHash(image))}}}},
             {{Text::tr("Prediction")}, {}, views::forecastFacts(preview, wallClock())},
             {{Text::tr("Device profiles")}, {}, views::factsOf(preview.profiles())},
             {{Text::tr("Plan")}, {}, views::factsOf(preview.plan())}});
    }

private:
    QLineEdit* m_name = lineEdit("name");
    FactView* m_facts = new FactView(FactView::Shape::Sections, {{}, {}}, "review");
};

} // namespace

WizardStep* makeReviewStep()
{
    return new ReviewStep;
}

} // namespace meshdeck::ui
