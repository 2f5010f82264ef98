#pragma once

#include "models/api/client.h"
#include "models/api/plans.pb.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

class FactView;
class HealthView;

/// The versions that the fleet runs, with the evidence on the health of the chosen one.
class VersionsCard : public Card {
    Q_OBJECT

public:
    explicit VersionsCard(api::Client& client);

    /// Chooses its version, if devices run that.
    void chooseVersionOf(const api::Image& image);

private:
    void showVersions();

    FactView* m_list;
    HealthView* m_health;
    api::CompareVersions::Reply m_versions;
    std::pair<std::string, std::string> m_chosen; ///< A hardware and a version.
    std::string m_image;                          ///< The hash that was last passed.
};

} // namespace meshdeck::ui
