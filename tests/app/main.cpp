#include "tests/support/runner.h"

int main(int argc, char** argv)
{
    return meshdeck::test::runTests<QCoreApplication>(argc, argv);
}
