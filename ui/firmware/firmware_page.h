#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meshdeck::ui {

class ImageIntake;
class ImageList;
class Monitor;
class Timeline;
struct WizardStart;

/// The rollouts on their calendar with one in detail, and the image library.
class FirmwarePage : public Page {
    Q_OBJECT

public:
    FirmwarePage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] std::optional<std::uint64_t> subject() const override;
    void showSubject(std::uint64_t rollout) override;

private:
    QWidget* makeToolbar();
    QWidget* makeRollouts(Navigator& navigator);
    QWidget* makeLibrary();
    void watchCalendar();
    void showRollouts(const api::ListRollouts::Reply& reply);
    void showRollout(std::uint32_t id);
    void openWizard(const WizardStart& start);
    void removeImage();

    api::Client& m_client;
    ImageIntake* m_intake;
    ImageList* m_images;
    Timeline* m_timeline;
    Monitor* m_monitor = nullptr;
    QStackedWidget* m_views;
    QStackedWidget* m_rollouts;
    QLabel* m_error;
    std::array<QPushButton*, 3> m_viewChips{};
    views::LiveQuery* m_query;
    std::uint32_t m_wanted = 0; ///< A rollout to select once it is listed.
    std::uint32_t m_endedShown = 100;
    bool m_hasData = false;
};

} // namespace meshdeck::ui
