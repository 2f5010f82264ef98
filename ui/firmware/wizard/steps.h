#pragma once

#include "models/api/client.h"
#include "models/api/plans.pb.h"
#include "ui/firmware/wizard/wizard_step.h"

/// The wizard's pages, in order. Each has a file of its own.
namespace meshdeck::ui {

class ImageList;

/// What the wizard opens with.
struct WizardStart {
    std::string image; ///< The hash.
    std::vector<std::uint64_t> selection;
    std::optional<api::SavedPlan> saved;
};

WizardStep* makeImageStep(api::Client& client, ImageList* images);
WizardStep* makeTargetsStep(api::Client& client, const ImageList* images, std::vector<std::uint64_t> selection);
WizardStep* makeDeliveryStep();
WizardStep* makeWavesStep();
WizardStep* makeActivationStep();
WizardStep* makeReviewStep();

} // namespace meshdeck::ui
