#include "models/base/bytes.h"
#include "ui/firmware/image_intake.h"
#include "ui/firmware/image_list.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

namespace meshdeck::ui {

namespace {

class ImageStep final : public WizardStep {
public:
    ImageStep(api::Client& client, ImageList* images)
        : WizardStep(Text::tr("Image"), Text::tr("Choose the image to roll out, or drop its file here.")),
          m_images(images)
    {
        auto* intake = new ImageIntake(client, this);
        QPushButton* add = button(Text::tr("Add image…"), "addImage");
        QLabel* error = paragraph({}, "error");
        QHBoxLayout* below = row({add, error}, space::m);
        below->setStretch(1, 1);
        setContent(column({images, widgetOf(below)}), true);
        connect(add, &QPushButton::clicked, intake, &ImageIntake::chooseFiles);
        connect(intake, &ImageIntake::refused, error, &QLabel::setText);
        connect(intake, &ImageIntake::added, this, [images](const api::Image& image) { images->choose(image.hash()); });
        connect(images, &ImageList::changed, this, &WizardStep::changed);
    }

    void read(const api::RolloutPlan& plan) override
    {
        if (const std::string& hex = plan.image(); !hex.empty())
            m_images->choose(std::string(asText(fromHex(hex.substr(0, hex.size() / 2 * 2)).value_or(Bytes()))));
    }

    Result<> write(api::RolloutPlan& plan) const override
    {
        if (!m_images->chosen())
            return fail(m_images->isLoaded() ? Text::tr("The library is empty. Add an image first.") : QString());
        plan.set_image(toHex(asBytes(m_images->chosen()->hash())).toStdString());
        return {};
    }

private:
    ImageList* m_images;
};

} // namespace

WizardStep* makeImageStep(api::Client& client, ImageList* images)
{
    return new ImageStep(client, images);
}

} // namespace meshdeck::ui
