package dev.locus.web;

class SitingTest extends SitingContract {
    @Override
    protected Client client() {
        return Server.shared().client();
    }
}
