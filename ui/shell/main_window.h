#pragma once

#include "models/api/client.h"
#include "ui/widgets/page.h"

#include <QMainWindow>
#include <QTime>
#include <optional>

class QButtonGroup;
class QLabel;
class QLineEdit;
class QStackedWidget;

namespace meshdeck::ui {

/// A part of the sidebar. One without a title is at its foot.
struct PageSection {
    QString title;
    std::vector<Page*> pages;
};

class ServiceBanner;

/// The sidebar, search field and status bar around the pages.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The last page stands at the foot of the sidebar.
    MainWindow(api::Client& client, Navigator& navigator, const std::vector<PageSection>& sections);

    /// False if there is no such page.
    bool showPage(const QString& name);
    [[nodiscard]] Page& currentPage() const;
    /// Why the service could not be started or reached; empty while that is being tried.
    void showFailure(const QString& why, const QString& verb = tr("Try again"));

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSidebar(const std::vector<PageSection>& sections);
    [[nodiscard]] QWidget* makeEntry(Page* page);
    [[nodiscard]] QWidget* makeTopBar(Navigator& navigator);
    void markStale(bool isStale);

    QButtonGroup* m_entries;
    QStackedWidget* m_pages;
    QLabel* m_title;
    QLabel* m_stale;
    QLineEdit* m_search;
    ServiceBanner* m_banner;
    std::optional<QTime> m_lastLive;
};

} // namespace meshdeck::ui
